import type { DvlDecoder, DvlReport, OnDamage } from './report';

/** Why one message cannot be used. */
export class MessageError extends Error {}

/** Several times the longest line that a DVL sends. */
const MAX_LINE_CHARACTERS = 1024;
const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
/** What a line break or a power cut leaves on a wire, and a DOS editor in a file. */
// eslint-disable-next-line no-control-regex
const PADDING = /[\x00\x1a]/g;

export function numbersIn(fields: readonly string[]): number[] {
  const bad = fields.find((field) => !NUMBER.test(field) || !Number.isFinite(Number(field)));
  if (bad !== undefined)
    throw new MessageError(`${JSON.stringify(bad.slice(0, 24))} is not a number`);
  return fields.map(Number);
}

/** Decodes a protocol of text lines, however they end. `read` may throw a MessageError. */
export function lineDecoder(
  read: (line: string) => DvlReport | undefined,
  onDamage: OnDamage,
): DvlDecoder {
  const text = new TextDecoder();
  let line = '';
  let lineNumber = 1;
  let previous = '';

  function endLine(): DvlReport[] {
    const content = line.replace(PADDING, '').trim();
    line = '';
    try {
      const report = content === '' ? undefined : read(content);
      return report ? [report] : [];
    } catch (error) {
      if (!(error instanceof MessageError)) throw error;
      onDamage(`line ${lineNumber}`, error.message);
      return [];
    }
  }

  return {
    push(bytes) {
      const reports: DvlReport[] = [];
      for (const character of text.decode(bytes, { stream: true })) {
        const isEnd = character === '\r' || character === '\n';
        if (!isEnd) line += character;
        // At the wrong baud rate no line may ever end, and that must still count as damage.
        if (isEnd || line.length >= MAX_LINE_CHARACTERS) reports.push(...endLine());
        if (isEnd && previous + character !== '\r\n') lineNumber += 1;
        previous = character;
      }
      return reports;
    },
    finish: endLine,
  };
}
