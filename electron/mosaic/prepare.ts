import { readFile, writeFile } from 'node:fs/promises';
import { serialize } from 'node:v8';
import sharp, { type Sharp } from 'sharp';
import { decodeImage, type RgbImage } from '../../native-bridge/video/images';
import { describeFileError } from '../files/file-error';
import { findFeatures, type Grey } from './align/features';
import { evenlyLit } from './lighting';
import { addColour, samplerOf, type Sampler, type Source, type Shot } from './picture';
import type { Bounds } from './warp';

const THUMBNAIL = { width: 32, height: 24 } as const;
/** Features are found in a copy no longer than this. */
const STILL_COPY_PX = 900;
/** A frame's copy has a pixel for each this much of its stand-off, in steps of two. */
const GRAIN_RAD = 0.004;
const MIN_STILL_PX = 64;

const imageOf = ({ rgb, width, height }: RgbImage): Sharp =>
  sharp(rgb, { raw: { width, height, channels: 3 } });

async function resized(image: RgbImage, width: number, height: number): Promise<RgbImage> {
  const rgb = await imageOf(image).resize(width, height, { fit: 'fill' }).raw().toBuffer();
  return { width, height, rgb: Uint8Array.from(rgb) };
}

/** The picture's plane, seen square on. */
function rectified(image: RgbImage, lens: Sampler, box: Bounds, grain: number): Grey {
  const width = Math.floor((box.right - box.left) / grain);
  const height = Math.floor((box.bottom - box.top) / grain);
  const [values, isSeen] = [new Float32Array(width * height), new Uint8Array(width * height)];
  const colour = new Float64Array(3);
  for (let j = 0, at = 0; j < height; j++) {
    for (let i = 0; i < width; i++, at++) {
      const { x, y, weight } = lens([box.left + (i + 0.5) * grain, box.top + (j + 0.5) * grain]);
      colour[0] = colour[1] = colour[2] = 0;
      if (!Number.isNaN(x)) addColour(image, x, y, 1, colour, 0);
      values[at] = 0.25 * colour[0] + 0.6 * colour[1] + 0.15 * colour[2];
      isSeen[at] = weight > 0 ? 1 : 0;
    }
  }
  return { width, height, values, isSeen, left: box.left, top: box.top, grain };
}

/** Lights an image evenly and finds its features, into two files whose paths start with `stem`. */
async function prepare(
  image: RgbImage,
  stem: string,
  plane: Pick<Source, 'box' | 'grain' | 'shot'>,
): Promise<Source> {
  const even = evenlyLit(image, await resized(image, THUMBNAIL.width, THUMBNAIL.height));
  const { width, height } = image;
  const { box, grain } = plane;
  const picture = {
    ...plane,
    width,
    height,
    file: `${stem}.jpg`,
    featuresFile: `${stem}.features`,
    thumbnail: await resized(even, THUMBNAIL.width, THUMBNAIL.height),
  };
  const scale = Math.min(1, (box.right - box.left) / grain / width);
  const [copy, jpeg] = await Promise.all([
    resized(even, Math.ceil(scale * width), Math.ceil(scale * height)),
    imageOf(even).jpeg({ quality: 95, optimiseCoding: false }).toBuffer(),
  ]);
  const features = findFeatures(rectified(copy, samplerOf(picture), box, grain), !plane.shot);
  await writeFile(picture.file, jpeg);
  await writeFile(picture.featuresFile, serialize(features));
  return picture;
}

/** `usualStandOffM` gives all the frames of a dive one grain, so that their features compare. */
export function prepareFrame(
  image: RgbImage,
  stem: string,
  { shot, box }: { shot: Shot; box: Bounds },
  usualStandOffM: number,
): Promise<Source> {
  const octaves = Math.round(Math.log2(shot.view.standOffM / usualStandOffM));
  return prepare(image, stem, { shot, box, grain: GRAIN_RAD * usualStandOffM * 2 ** octaves });
}

/** A job. Each still gives a picture, or the reason why not. */
export async function prepareStills(
  { stills }: { stills: readonly { path: string; stem: string }[] },
  onProgress: (progress: number) => void,
): Promise<(Source | string)[]> {
  const pictures: (Source | string)[] = [];
  for (const { path, stem } of stills) {
    const image = await readFile(path).then(decodeImage).catch(describeFileError);
    if (typeof image === 'string') pictures.push(`it cannot be read (${image.split('\n')[0]})`);
    else if (Math.min(image.width, image.height) < MIN_STILL_PX) pictures.push('it is too small');
    else {
      const [right, bottom] = [image.width / 2, image.height / 2];
      const grain = Math.max(1, Math.max(image.width, image.height) / STILL_COPY_PX);
      const box = { left: -right, top: -bottom, right, bottom };
      pictures.push(await prepare(image, stem, { box, grain }));
    }
    onProgress(pictures.length / stills.length);
  }
  return pictures;
}
