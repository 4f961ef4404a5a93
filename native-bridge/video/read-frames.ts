import type { Packet } from 'node-av/lib';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Converter } from './ffmpeg/converter';
import { Decoder } from './ffmpeg/decoder';
import { Input } from './ffmpeg/input';
import { imageTimes } from './image-times';
import { decodeImage, turned, type Frame } from './images';
import { checkSize } from './limits';
import { reasonOf } from './messages';

export type { Frame } from './images';

/** GIF is left to FFmpeg when it stands alone, because it may be a film. */
const IMAGE_NAME = /\.(jpe?g|jfif|png|tiff?|webp|avif)$/i;
/** Pictures that sharp cannot read, which a folder must not pass over in silence. */
const OTHER_IMAGE_NAME = /\.(gif|bmp|p[bgp]m|hei[cf])$/i;
const NATURAL_ORDER = new Intl.Collator('en', { numeric: true });

const USUAL_RATE_HZ = 25;
/** A video that ends this much before it says it does has been cut short. */
const SHORT = { share: 0.02, periods: 5 } as const;

export interface ReadOptions {
  /** For a folder of images, in place of their own times. */
  readonly rateHz?: number;
  /** Told what was assumed, or is missing. */
  readonly onDoubt?: (doubt: string) => void;
}

/**
 * The pictures of a video, of a folder of images in natural name order, or of one image. Only a
 * video loads FFmpeg. One whose pixels are not square is stretched across.
 */
export async function* readFrames(
  path: string,
  { rateHz, onDoubt }: ReadOptions = {},
): AsyncGenerator<Frame> {
  const images = await imagesAt(path).catch((error: unknown) => {
    throw unreadable(path, error);
  });
  const isUntimed = rateHz === undefined && images.length > 1;
  const timesS = isUntimed ? await imageTimes(images) : undefined;
  if (isUntimed && !timesS)
    onDoubt?.(`${path}: its pictures have no times, so ${USUAL_RATE_HZ} a second is assumed`);
  for (const [index, file] of images.entries()) {
    const image = await readFile(file)
      .then(decodeImage)
      .catch((error: unknown) => {
        throw unreadable(file, error);
      });
    yield { index, timeS: timesS?.[index] ?? index / (rateHz ?? USUAL_RATE_HZ), ...image };
  }
  if (images.length > 0) return;
  try {
    yield* videoFrames(path, onDoubt);
  } catch (error) {
    throw unreadable(path, error);
  }
}

function unreadable(path: string, cause: unknown): Error {
  const { errno = 0 } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? reasonOf(cause).split('\n')[0];
  return new Error(`Cannot read ${path}: ${reason}.`, { cause });
}

/** None, for a video. */
async function imagesAt(path: string): Promise<string[]> {
  const entry = await stat(path);
  if (!entry.isDirectory()) {
    if (entry.size === 0) throw new Error('it is empty');
    return IMAGE_NAME.test(path) ? [path] : [];
  }
  // Names with a leading dot include the "._" twins that macOS leaves on memory cards.
  const names = (await readdir(path, { withFileTypes: true }))
    .filter((child) => !child.isDirectory() && !child.name.startsWith('.'))
    .map(({ name }) => name)
    .filter((name) => IMAGE_NAME.test(name) || OTHER_IMAGE_NAME.test(name));
  if (names.length === 0) throw new Error('the folder holds no JPEG, PNG, TIFF or WebP images');
  return names.sort(NATURAL_ORDER.compare).map((name) => join(path, name));
}

async function* videoFrames(path: string, onDoubt: ReadOptions['onDoubt']): AsyncGenerator<Frame> {
  const input = await Input.open({ kind: 'file', path });
  const converter = new Converter(input.av);
  let decoder: Decoder | undefined;
  async function* packetsThenEnd(): AsyncGenerator<Packet | null> {
    yield* input.packets();
    yield null;
  }
  try {
    decoder = new Decoder(input.av, input.stream.codecpar);
    const { periodS, turnDeg, pixelAspect, durationS = 0 } = input;
    const startS = input.secondsOf(input.stream.startTime) ?? 0;
    let index = 0;
    let timeS = -periodS;
    for await (const packet of packetsThenEnd()) {
      for (const frame of decoder.decode(packet)) {
        const statedS = (input.secondsOf(frame.bestEffortTimestamp) ?? NaN) - startS;
        timeS = statedS > timeS ? statedS : timeS + periodS;
        const size = { width: Math.round(frame.width * pixelAspect), height: frame.height };
        checkSize(size, 'video');
        yield { index: index++, timeS, ...(await turned(converter.toRgb(frame, size), turnDeg)) };
      }
    }
    if (index === 0) throw new Error('it holds no picture that can be decoded');
    if (durationS - timeS > Math.max(SHORT.share * durationS, SHORT.periods * periodS)) {
      const [endS, statedS] = [timeS + periodS, durationS].map((each) => each.toFixed(1));
      onDoubt?.(
        `${path} is cut short: its pictures end at ${endS} s of the ${statedS} s that it states`,
      );
    }
  } finally {
    decoder?.close();
    converter.close();
    await input.close();
  }
}
