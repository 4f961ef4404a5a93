import { FrameScanner, type Framing } from '../links/frame-scanner';

export interface Sentence {
  /** "GP", or "P" for a maker's own sentence. */
  readonly talker: string;
  readonly type: string;
  readonly fields: readonly string[];
  readonly hasChecksum: boolean;
}

const SHAPE = /^[$!]((P|[A-Z][A-Z\d])([A-Z\d]{3,8}),([^$!*]*))(?:\*([\dA-Fa-f]{2}))?$/;
/** The standard allows 82, which makers' own sentences exceed. */
const MAX_CHARACTERS = 256;
const [CR, LF, STAR, DOLLAR, BANG] = Buffer.from('\r\n*$!');

/** Undefined if it is not one whole sentence, or fails its checksum. */
export function parseSentence(text: string): Sentence | undefined {
  const match = SHAPE.exec(text);
  if (!match) return undefined;
  const [, body, talker, type, fields] = match;
  const stated = match.at(5);
  if (stated !== undefined && parseInt(stated, 16) !== checksumOf(body)) return undefined;
  return { talker, type, fields: fields.split(','), hasChecksum: stated !== undefined };
}

export function encodeSentence(...fields: string[]): Uint8Array {
  const body = fields.join();
  const checksum = checksumOf(body).toString(16).toUpperCase().padStart(2, '0');
  return Buffer.from(`$${body}*${checksum}\r\n`, 'latin1');
}

function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}

/** A sentence ends with its checksum, as a datagram may have no line ending, or else with its line. */
const framing: Framing = {
  headerBytes: 1,
  frameLength(view, offset) {
    const first = view.getUint8(offset);
    if (first === CR || first === LF) return 1;
    if (first !== DOLLAR && first !== BANG) return undefined;
    for (let length = 1; length < MAX_CHARACTERS; length++) {
      if (offset + length === view.byteLength) return length + 1;
      const byte = view.getUint8(offset + length);
      if (byte === STAR) return length + 3;
      if (byte === CR || byte === LF) return length;
      if (byte === DOLLAR || byte === BANG) return undefined;
    }
    return undefined;
  },
  isIntact: (frame) => frame[0] === CR || frame[0] === LF || sentenceIn(frame) !== undefined,
};

function sentenceIn(frame: Uint8Array): Sentence | undefined {
  return parseSentence(String.fromCharCode(...frame));
}

export class NmeaDecoder {
  readonly #scanner: FrameScanner;

  constructor(onDamage?: () => void) {
    this.#scanner = new FrameScanner(framing, onDamage);
  }

  push(bytes: Uint8Array): Sentence[] {
    return this.#scanner.push(bytes).flatMap((frame) => sentenceIn(frame.bytes) ?? []);
  }
}
