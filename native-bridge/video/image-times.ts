import readExif from 'exif-reader';
import { basename } from 'node:path';
import sharp from 'sharp';

/** A date and a time of day, with or without marks between their parts, and perhaps a fraction. */
const STAMP =
  /(?<!\d)((?:19|20)\d\d)\D?(\d\d)\D?(\d\d)\D{0,4}(\d\d)\D?(\d\d)\D?(\d\d)(?:[.,](\d{1,6})|[_-]?(\d{3}))?(?!\d)/;

/**
 * When each picture was taken, in seconds from the first: by their names, or else by their EXIF.
 * Undefined unless every one has a time, and they are in order.
 */
export async function imageTimes(files: readonly string[]): Promise<number[] | undefined> {
  const named = spread(files.map(namedMs));
  if (named) return named;
  const takenMs: number[] = [];
  for (const file of files) {
    const ms = await exifMs(file);
    if (Number.isNaN(ms)) return undefined;
    takenMs.push(ms);
  }
  return spread(takenMs);
}

function namedMs(file: string): number {
  const parts: readonly (string | undefined)[] = STAMP.exec(basename(file)) ?? [];
  const [, year, month, day, hour, minute, second, fraction, thousandths] = parts;
  const wholeMs = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
  return wholeMs + fractionMs(fraction ?? thousandths);
}

async function exifMs(file: string): Promise<number> {
  try {
    const { exif } = await sharp(file, { limitInputPixels: false }).metadata();
    const { DateTimeOriginal: taken, SubSecTimeOriginal: fraction } =
      (exif && readExif(exif).Photo) ?? {};
    return (taken?.getTime() ?? NaN) + fractionMs(fraction?.trim());
  } catch {
    // A picture that cannot be read is complained of when its turn comes.
    return NaN;
  }
}

function fractionMs(digits = ''): number {
  return 1000 * Number(`0.${digits}0`);
}

/** Pictures that share a whole second are spread evenly over it. */
function spread(stampsMs: readonly number[]): number[] | undefined {
  const isInOrder = stampsMs.every((ms, i) => ms >= (i === 0 ? ms : stampsMs[i - 1]));
  if (!isInOrder || stampsMs[0] === stampsMs.at(-1)) return undefined;
  const timesS: number[] = [];
  for (let from = 0, to = 0; from < stampsMs.length; from = to) {
    while (stampsMs[to] === stampsMs[from]) to++;
    const spanMs = Math.min(1000, (stampsMs.at(to) ?? Infinity) - stampsMs[from]);
    for (let i = from; i < to; i++)
      timesS.push((stampsMs[i] - stampsMs[0] + (spanMs * (i - from)) / (to - from)) / 1000);
  }
  return timesS;
}
