/** The package has no types, and those published for it are of an older version. */
declare module 'dxf' {
  export interface Entity {
    readonly type: string;
    readonly layer?: string;
    readonly paperSpace?: number;
    readonly visible?: boolean;
    /** Of TEXT and MTEXT. */
    readonly string?: string;
    readonly x?: number;
    readonly y?: number;
    /** Of a SPLINE. */
    readonly controlPoints?: readonly unknown[];
    /** Those of the inserts that it came from. */
    readonly transforms?: readonly unknown[];
  }

  export interface Parsed {
    readonly header: { readonly insUnits?: number };
    readonly entities: readonly Entity[];
  }

  export function parseString(text: string): Parsed;
  /** Every entity, with inserts replaced by their blocks' contents. */
  export function denormalise(parsed: Parsed): Entity[];
  /** One for each entity of `denormalise`, in the same order. */
  export function toPolylines(parsed: Parsed): { polylines: { vertices: [number, number][] }[] };
}
