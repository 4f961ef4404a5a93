declare module '*.as.ts?wasm' {
  const base64: string;
  export default base64;
}

// Node's own types leave these out, and the DOM's would bring a window with them.
declare namespace WebAssembly {
  const Module: new (bytes: Uint8Array) => object;
  const Instance: new (module: object) => { readonly exports: unknown };
  interface Memory {
    readonly buffer: ArrayBuffer;
    grow(pages: number): number;
  }
}
