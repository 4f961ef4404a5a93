/** `renderer/report/deliverables/page`, as `scripts/client-page.js` builds it. */
declare module 'virtual:client-page' {
  export const script: string;
  export const style: string;
}
