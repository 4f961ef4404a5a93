import type { Footage } from '../../contract/footage';
import { matchText } from '../../derived/clock-match';
import { isDepthKnown, startOfPart } from '../../derived/footage-parts';
import { leftOutText, partTitle, scaleText, videoNotes } from '../../derived/footage-text';
import { isStandIn } from '../../derived/footage-site';
import type { Evidence } from '../evidence';
import { degreesText, type Notation } from '../notation';

const LENSES = {
  given: 'The lens was calibrated',
  fitted: 'The lens was not calibrated, but fitted to the footage itself',
};
const DATES = {
  log: [],
  video: ["Its date and time are by the camera's own clock"],
  file: ["Its date and time are only those of the video's file"],
};

/** How the places of an imported dive were found, as one paragraph. */
export function footageMethod(
  footage: Footage,
  { site, notation }: Pick<Evidence, 'site' | 'notation'>,
): string {
  const { videos, matches, lens, leanRad, tiltRad, datedBy, parts } = footage;
  const sentences = [
    `It was imported from ${videos.map(({ name }) => name).join(', ')}`,
    ...videoNotes(footage),
    ...DATES[datedBy],
    ...matches.map((match) => matchText(match, 'The video')),
    'The place of the camera was found by following the texture of the face from picture to picture, and adjusting all the pictures together',
    `The face was taken to be flat and ${leanRad === 0 ? 'vertical' : `to lean ${degreesText(leanRad)}`}, and the camera to be ${tiltRad === 0 ? 'level' : `tilted ${degreesText(tiltRad)}`}`,
    LENSES[lens],
    leftOutText(footage),
    ...parts.flatMap((part, i) => [
      `${partTitle(part, i)} ${scaleText(part)}`,
      ...placing(footage, i, notation),
    ]),
    ...(site && isStandIn(site, footage)
      ? [
          'The dam was not described, so the drawings show a flat wall round what was seen, whose edges are not those of the dam',
        ]
      : []),
  ];
  return `${sentences.join('. ')}.`;
}

function placing(footage: Footage, index: number, notation: Notation): string[] {
  const part = footage.parts[index];
  if (part.scale === 'unknown') return ['Nothing in it is placed or measured'];
  const { stationM, depthM } = startOfPart(footage, index);
  if (stationM === undefined || depthM === undefined)
    return [
      'It could not be joined to the rest and has not been pinned, so it is left out of the coverage and the mosaic',
    ];
  const station = part.pin
    ? `It was pinned to begin at station ${notation.station(stationM)} ${notation.unit.symbol}`
    : "Stations count from the camera's place as it begins, and are not the dam's own";
  if (part.hasDepth) return [station, 'Its elevations are from the depth sensor'];
  return [
    station,
    isDepthKnown(part)
      ? `Its depth as it begins was given as ${notation.length(depthM)}`
      : "No depth is known, so elevations count from the camera's height as it begins",
  ];
}
