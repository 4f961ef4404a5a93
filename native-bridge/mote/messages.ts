import { viewOf } from '../links/frame-scanner';
import type { Packet } from './serial';

type Triple = readonly [number, number, number];

/** World to camera, as OpenCV's rvec and tvec. The rotation is half a turn at most. */
export interface MotePose {
  readonly rotationRad: Triple;
  readonly translationM: Triple;
}

/** Not pixels: X / Z and Y / Z in the camera's frame, right and down, with the lens undone. */
export interface MoteView {
  readonly x: number;
  readonly y: number;
  /** From a camera that moves. */
  readonly pose?: MotePose;
}

/** A node numbers all that it sends from one counter, and stamps it by its own clock. */
interface Stamp {
  readonly sequence: number;
  readonly ticks: number;
}

export interface Status extends Stamp {
  readonly kind: 'status';
  /** The beacon that this answers, heard at `ticks`. The answer to a switch has none. */
  readonly beacon?: number;
  readonly isOn: boolean;
  /** From 0 to 1. */
  readonly battery: number;
}

export type NodeMessage = ({ readonly kind: 'measurement' } & Stamp & MoteView) | Status;
export type HostMessage =
  | { readonly kind: 'switch'; readonly isOn: boolean }
  | { readonly kind: 'beacon'; readonly beacon: number };
export type Message = NodeMessage | HostMessage;

/** A TelosB's watch crystal. The 32-bit count wraps in 36 hours. */
export const TICKS_PER_S = 32768;
export const TICKS_WRAP = 2 ** 32;
export const SEQUENCE_WRAP = 2 ** 16;
const DEFAULT_GROUP = 0x22;

/** In the range that TinyOS leaves to applications. */
const TYPES = { measurement: 0xa0, status: 0xa1, switch: 0xa2, beacon: 0xa3 } as const;
const BYTES = { measurement: 10, posed: 28, status: 10, switch: 1, beacon: 2 } as const;
/** Steps of 0.12 mrad, out to 76 degrees from the axis. */
const PER_NORMALISED = 8192;
const PER_RAD = 10_000;
const PER_M = 1000;
const FLAGS = { on: 1, beacon: 2 } as const;

export function encodeMessage(message: Message, source: number, destination: number): Packet {
  const hasPose = message.kind === 'measurement' && message.pose;
  const payload = new Uint8Array(BYTES[hasPose ? 'posed' : message.kind]);
  const view = viewOf(payload);
  if (message.kind === 'switch') view.setUint8(0, Number(message.isOn));
  else if (message.kind === 'beacon') view.setUint16(0, message.beacon);
  else {
    view.setUint16(0, message.sequence);
    view.setUint32(2, message.ticks);
    if (message.kind === 'status') writeStatus(view, message);
    else writeView(view, message);
  }
  return { destination, source, group: DEFAULT_GROUP, type: TYPES[message.kind], payload };
}

/** Undefined for another application's message. */
export function decodeMessage({ type, payload }: Packet): Message | 'garbled' | undefined {
  const kind = (Object.keys(TYPES) as Message['kind'][]).find((name) => TYPES[name] === type);
  if (!kind) return undefined;
  const hasPose = kind === 'measurement' && payload.length === BYTES.posed;
  if (!hasPose && payload.length !== BYTES[kind]) return 'garbled';

  const view = viewOf(payload);
  if (kind === 'switch') return { kind, isOn: payload[0] !== 0 };
  if (kind === 'beacon') return { kind, beacon: view.getUint16(0) };
  const stamp = { sequence: view.getUint16(0), ticks: view.getUint32(2) };
  if (kind === 'status') {
    const [flags, percent] = payload.subarray(8);
    const beacon = flags & FLAGS.beacon ? { beacon: view.getUint16(6) } : {};
    return {
      kind,
      ...stamp,
      ...beacon,
      isOn: (flags & FLAGS.on) !== 0,
      battery: Math.min(1, percent / 100),
    };
  }
  const [x, y] = [6, 8].map((at) => view.getInt16(at) / PER_NORMALISED);
  return { kind, ...stamp, x, y, ...(hasPose && { pose: readPose(view) }) };
}

function writeStatus(view: DataView, { beacon, isOn, battery }: Status): void {
  view.setUint16(6, beacon ?? 0);
  view.setUint8(8, (isOn ? FLAGS.on : 0) | (beacon === undefined ? 0 : FLAGS.beacon));
  view.setUint8(9, Math.round(100 * battery));
}

function writeView(view: DataView, { x, y, pose }: MoteView): void {
  view.setInt16(6, whole(x * PER_NORMALISED, 16));
  view.setInt16(8, whole(y * PER_NORMALISED, 16));
  if (!pose) return;
  for (const i of [0, 1, 2]) {
    view.setInt16(10 + 2 * i, whole(pose.rotationRad[i] * PER_RAD, 16));
    view.setInt32(16 + 4 * i, whole(pose.translationM[i] * PER_M, 32));
  }
}

function readPose(view: DataView): MotePose {
  const triple = (read: (i: number) => number): Triple => [read(0), read(1), read(2)];
  return {
    rotationRad: triple((i) => view.getInt16(10 + 2 * i) / PER_RAD),
    translationM: triple((i) => view.getInt32(16 + 4 * i) / PER_M),
  };
}

/** A value that wrapped would be a plausible one somewhere else. */
function whole(value: number, bits: number): number {
  if (Math.abs(Math.round(value)) < 2 ** (bits - 1)) return Math.round(value);
  throw new RangeError(`A measurement does not fit its ${bits}-bit field.`);
}
