import { createWriteStream } from 'node:fs';
import { realpath, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { renamePatiently } from '../files/atomic';
import { describeFileError } from '../files/file-error';
import { UsageError } from './arguments';

type Text = Iterable<string> | AsyncIterable<string>;

export function warn(message: string): void {
  process.stderr.write(`forebay: ${message}\n`);
}

/** To standard output, or to a file, which is replaced only once the whole result is there. */
export async function writeResult(
  text: Text,
  path: string | undefined,
  inputs: readonly string[],
): Promise<void> {
  try {
    if (path === undefined) await pipeline(text, process.stdout, { end: false });
    else await writeFile(text, path, inputs);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    // A reader such as `head` has had enough.
    if (code === 'EPIPE') return;
    throw new Error(`cannot write ${path ?? 'the output'}: ${describeFileError(error)}`, {
      cause: error,
    });
  }
}

async function writeFile(text: Text, path: string, inputs: readonly string[]): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return pipeline(text, createWriteStream(path));

  const target = existing ? await realpath(path) : path;
  if ((await Promise.all(inputs.map((input) => realpath(input)))).includes(target)) {
    throw new UsageError(`--out ${path} would overwrite the log that is being read`);
  }
  const draft = `${target}.${process.pid}.part`;
  try {
    await pipeline(text, createWriteStream(draft));
    await renamePatiently(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Draws a percentage on a terminal, and nothing where standard error is a file or a pipe. */
export function showProgress(fraction: number | undefined): void {
  if (!process.stderr.isTTY) return;
  const text = fraction === undefined ? '' : `${Math.floor(100 * fraction)} %`;
  process.stderr.write(`\r\x1b[K${text}`);
}
