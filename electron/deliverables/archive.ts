import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { namesIn } from '../inspection/library';
import type { OnProgress } from './progress';

const CHECKSUMS_FILE = 'SHA256SUMS.txt';
/** The other files are packed already. */
const PLAIN_TEXT = /\.(csv|dxf|html|txt)$/i;

/** Every file in a folder and those within it, by its way from there, with forward slashes. */
async function filesUnder(folder: string): Promise<string[]> {
  const files = await namesIn(folder, 'files');
  for (const name of await namesIn(folder, 'folders'))
    for (const file of await filesUnder(join(folder, name))) files.push(`${name}/${file}`);
  return files;
}

/** In the form that `sha256sum --check` reads. */
export async function writeChecksums(folder: string, onProgress: OnProgress): Promise<void> {
  const files = await filesUnder(folder);
  const lines: string[] = [];
  for (const file of files) {
    const hash = createHash('sha256');
    await pipeline(createReadStream(join(folder, file)), hash);
    onProgress(lines.push(`${hash.digest('hex')}  ${file}\n`) / files.length);
  }
  await writeFile(join(folder, CHECKSUMS_FILE), lines.join(''));
}

/** It streams, and turns to Zip64 for what is over 4 GB. */
export async function writeZip(folder: string, out: string, onProgress: OnProgress): Promise<void> {
  const files = await filesUnder(folder);
  let totalBytes = 0;
  for (const file of files) totalBytes += (await stat(join(folder, file))).size;

  const zip = new ZipFile();
  const target = createWriteStream(out);
  zip.on('error', (error: Error) => target.destroy(error));
  for (const file of files)
    zip.addFile(join(folder, file), file, { compress: PLAIN_TEXT.test(file) });
  zip.end();
  const written = pipeline(zip.outputStream, target);
  zip.outputStream.on('data', () => {
    onProgress(target.bytesWritten / totalBytes);
  });
  await written;
}
