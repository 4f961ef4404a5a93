/** A beam of 10 000 bins fits several times over. */
export const MAX_LINE_CHARACTERS = 1 << 18;

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * By byte-order mark, or else by the zero bytes that UTF-16 puts beside ASCII. Legacy code pages
 * pass as UTF-8: everything that carries meaning in a table of numbers is ASCII.
 */
export function detectEncoding(head: Uint8Array): Encoding {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';

  const sample = head.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) < sample.length / 4) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Cuts streamed bytes into lines, whichever way they end. */
export class LineSplitter {
  readonly #decoder: InstanceType<typeof TextDecoder>;
  #unfinished = '';
  #endedOnReturn = false;

  constructor(encoding: Encoding) {
    this.#decoder = new TextDecoder(encoding);
  }

  /** A line over the limit is held at one character past it, so that memory stays bounded. */
  push(bytes: Uint8Array): string[] {
    const decoded = this.#decoder.decode(bytes, { stream: true });
    if (decoded === '') return [];
    const text = this.#endedOnReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    this.#endedOnReturn = decoded.endsWith('\r');

    const lines = text.split(/\r\n|\r|\n/);
    lines[0] = this.#unfinished + lines[0];
    this.#unfinished = (lines.pop() ?? '').slice(0, MAX_LINE_CHARACTERS + 1);
    return lines;
  }

  finish(): string[] {
    return this.#unfinished === '' ? [] : [this.#unfinished];
  }
}
