import type { Footage, FootagePart } from '../contract/footage';
import { secondsOf } from './footage-parts';
import { clockText } from './units';

// These have no full stops, since the command line puts none.

const SCALES = {
  depth: 'its changes of depth',
  standOff: 'the measured stand-off',
  givenStandOff: 'the stand-off that was given',
  givenLength: 'the length that was given',
};

const OBSTACLES = {
  codec: 'it is not H.264',
  turned: 'it is stored turned on its side or upside down',
  stretched: 'its pixels are not square',
  'rare key frames': 'its key frames are too far apart to replay',
};

export function partTitle({ spansS }: FootagePart, index: number): string {
  const [fromS, toS] = [spansS[0][0], spansS[spansS.length - 1][1]];
  return `Part ${index + 1} (${clockText(fromS)} to ${clockText(toS)})`;
}

/** What follows a part's title. */
export function scaleText({ scale, scaleSigmaShare, hasDepth }: FootagePart): string {
  if (scale !== 'unknown')
    return `takes its scale from ${SCALES[scale]}, to ± ${(200 * scaleSigmaShare).toFixed(1)} %`;
  const cause = hasDepth
    ? 'the depth changes too little in it, or does not fit the picture'
    : 'there is no depth or stand-off for it';
  return `has an unknown scale, because ${cause}`;
}

export function leftOutText({
  parts,
  durationS,
}: {
  parts: readonly FootagePart[];
  durationS: number;
}): string {
  if (parts.length === 0) return 'No face could be followed anywhere in the video';
  const leftOutS = Math.round(parts.reduce((rest, part) => rest - secondsOf(part), durationS));
  if (leftOutS < 1) return `The face was followed through all ${clockText(durationS)} of the video`;
  return `Of the video's ${clockText(durationS)}, ${clockText(leftOutS)} show no face that could be followed, and are left out`;
}

export function videoNotes({ videos }: Pick<Footage, 'videos'>): string[] {
  return videos.flatMap(({ name, obstacle, isCutShort }) => [
    ...(isCutShort ? [`${name} is cut short: it ends earlier than it says`] : []),
    ...(obstacle ? [`${name} is encoded afresh as H.264, because ${OBSTACLES[obstacle]}`] : []),
  ]);
}
