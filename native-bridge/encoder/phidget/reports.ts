import { FrameScanner, viewOf } from '../../links/frame-scanner';
import type { Link } from '../../links/link';
import type { UsbModel } from '../../links/usb';

/** A 1047 has the left wheel on channel 0 and the right on 1. A 1057 reads one, so it takes two. */
export type PhidgetWiring =
  { readonly model?: '1047' } | { readonly model: '1057'; readonly rightLink: Link };

export type PhidgetModel = '1047' | '1057';

const vendorId = 0x06c2;

/** Later hardware lays out its reports differently. */
export const PHIDGETS: Record<PhidgetModel, UsbModel> = {
  1047: { name: 'Phidget 1047', vendorId, productId: 0x4f, versionMajor: 1, reportBytes: 40 },
  1057: { name: 'Phidget 1057', vendorId, productId: 0x80, versionMajor: 3, reportBytes: 6 },
};

export const REPORT_PERIOD_S = 0.008;
/** The most that one report can carry. */
export const MAX_CHANGE = 0x7fff;
/** The 1047's output report: a mask of the channels to turn on. */
export const ENABLE_TWO_CHANNELS = Uint8Array.of(0x03, 0, 0, 0, 0, 0, 0, 0);

const CHANNELS = [0, 1, 2, 3];
const CHANNEL_BYTES = 10;
/** Changes are offset by this, and not in two's complement. */
const NO_CHANGE = 0x7fff;
const FLAGS_AT = 9;
const ENABLED = 0x02;
const INPUT_IDLE = 0x04;
const TICKS_A_SECOND = 12e6;

/** Each channel's counts since the last report, or undefined where it is turned off. */
export type Changes = readonly (number | undefined)[];

export class PhidgetDecoder {
  readonly #model: PhidgetModel;
  readonly #scanner: FrameScanner;

  constructor(model: PhidgetModel) {
    const { reportBytes } = PHIDGETS[model];
    this.#model = model;
    this.#scanner = new FrameScanner({
      headerBytes: reportBytes,
      frameLength: () => reportBytes,
      // USB has checked it already.
      isIntact: () => true,
    });
  }

  push(bytes: Uint8Array): Changes[] {
    return this.#scanner.push(bytes).map((report) => {
      const view = viewOf(report.bytes);
      if (this.#model === '1057') return [view.getInt16(4, true)];
      return CHANNELS.map((channel) => {
        const at = channel * CHANNEL_BYTES;
        return view.getUint8(at + FLAGS_AT) & ENABLED ? view.getUint16(at) - NO_CHANGE : undefined;
      });
    });
  }
}

export function encode1047(changes: Changes): Uint8Array {
  const report = Buffer.alloc(PHIDGETS[1047].reportBytes);
  for (const channel of CHANNELS) {
    const [at, change] = [channel * CHANNEL_BYTES, changes.at(channel)];
    report.writeUInt16BE(NO_CHANGE + (change ?? 0), at);
    report.writeUInt16BE(NO_CHANGE, at + 2);
    report.writeUIntBE(Math.round(REPORT_PERIOD_S * TICKS_A_SECOND), at + 4, 3);
    report[at + FLAGS_AT] = INPUT_IDLE | (change === undefined ? 0 : ENABLED);
  }
  return report;
}

export function encode1057(change: number, timeS: number): Uint8Array {
  const report = Buffer.alloc(PHIDGETS[1057].reportBytes);
  report.writeUInt16LE(Math.round(timeS * 1000) % 0x10000, 2);
  report.writeInt16LE(change, 4);
  return report;
}
