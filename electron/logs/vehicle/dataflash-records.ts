import { viewOf, type Framing } from '../../../native-bridge/links/frame-scanner';

// A record is two marker bytes, a type, and packed little-endian fields. It has no checksum. Each
// type is described by an FMT record before its first use: type, length, name, codes and labels.
const MARKER = 0xa395;
const HEADER_BYTES = 3;
const FMT = { type: 0x80, bytes: 89 } as const;

type ReadNumber = (view: DataView, at: number) => number;

/** The size of a field by its code, and how to read it if it is a number. */
const CODES: Partial<Record<string, readonly [bytes: number, read?: ReadNumber]>> = {
  b: [1, (view, at) => view.getInt8(at)],
  B: [1, (view, at) => view.getUint8(at)],
  M: [1, (view, at) => view.getUint8(at)],
  h: [2, (view, at) => view.getInt16(at, true)],
  H: [2, (view, at) => view.getUint16(at, true)],
  c: [2, (view, at) => view.getInt16(at, true) / 100],
  C: [2, (view, at) => view.getUint16(at, true) / 100],
  i: [4, (view, at) => view.getInt32(at, true)],
  I: [4, (view, at) => view.getUint32(at, true)],
  e: [4, (view, at) => view.getInt32(at, true) / 100],
  E: [4, (view, at) => view.getUint32(at, true) / 100],
  f: [4, (view, at) => view.getFloat32(at, true)],
  d: [8, (view, at) => view.getFloat64(at, true)],
  Q: [8, (view, at) => Number(view.getBigUint64(at, true))],
  g: [2],
  L: [4],
  q: [8],
  n: [4],
  N: [16],
  Z: [64],
  a: [64],
};

interface Layout {
  readonly name: string;
  readonly bytes: number;
  readonly fields: ReadonlyMap<string, { at: number; bytes: number; read?: ReadNumber }>;
}

export interface DataflashRecord {
  readonly name: string;
  /** NaN if it has no such number. */
  number(field: string): number;
  text(field: string): string;
}

export function startsWithLayout(head: Uint8Array): boolean {
  if (head.length < FMT.bytes) return false;
  return viewOf(head).getUint16(0) === MARKER && head[2] === FMT.type && !!layoutIn(head);
}

/** Marks off a log's records, learning their layouts as it goes. */
export class DataflashRecords implements Framing {
  readonly headerBytes = HEADER_BYTES;
  readonly #layouts = new Map<number, Layout>();

  frameLength(view: DataView, offset: number): number | undefined {
    if (view.getUint16(offset) !== MARKER) return undefined;
    const type = view.getUint8(offset + 2);
    const bytes = type === FMT.type ? FMT.bytes : this.#layouts.get(type)?.bytes;
    if (bytes === undefined) return undefined;
    // The only sign of a record that was cut short is that no other begins where it should end.
    const next = offset + bytes;
    return next + 2 > view.byteLength || view.getUint16(next) === MARKER ? bytes : undefined;
  }

  isIntact(record: Uint8Array): boolean {
    if (record[2] !== FMT.type) return true;
    const layout = layoutIn(record);
    if (layout) this.#layouts.set(record[3], layout);
    return layout !== undefined;
  }

  open(record: Uint8Array): DataflashRecord {
    const layout = this.#layouts.get(record[2]);
    const fields = layout?.bytes === record.length ? layout.fields : undefined;
    return {
      name: layout?.name ?? '',
      number(name) {
        const field = fields?.get(name);
        return field?.read?.(viewOf(record), field.at) ?? NaN;
      },
      text(name) {
        const field = fields?.get(name);
        return field ? textIn(record, field.at, field.bytes) : '';
      },
    };
  }
}

/** A field after a code that is not known cannot be found, but the record can still be passed over. */
function layoutIn(fmt: Uint8Array): Layout | undefined {
  const [bytes, name, codes] = [fmt[4], textIn(fmt, 5, 4), textIn(fmt, 9, 16)];
  if (bytes < HEADER_BYTES || !/^\w+$/.test(name)) return undefined;
  const fields = new Map<string, { at: number; bytes: number; read?: ReadNumber }>();
  let at = HEADER_BYTES;
  for (const [i, label] of textIn(fmt, 25, 64).split(',').entries()) {
    const code = CODES[codes.charAt(i)];
    if (!code || at + code[0] > bytes) break;
    fields.set(label, { at, bytes: code[0], read: code[1] });
    at += code[0];
  }
  return { name, bytes, fields };
}

function textIn(record: Uint8Array, at: number, bytes: number): string {
  return String.fromCharCode(...record.subarray(at, at + bytes)).split('\0')[0];
}
