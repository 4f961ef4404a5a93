import { fixesOf } from '../../derived/dive-record';
import { clockText } from '../../derived/units';
import { shareText } from '../../geometry/coverage';
import { QUANTITIES, quantityOf, type DiveDigest, type Quantity } from '../dive-digest';
import {
  aside,
  fields,
  figures,
  heading,
  paragraph,
  table,
  type Block,
  type Field,
} from '../document';
import type { Evidence } from '../evidence';
import { degreesText, type Notation } from '../notation';
import { wholeFace } from './face';

const NAMES = { station: 'Station', elevation: 'Elevation', standOff: 'Distance from the face' };

export function method(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  const { site, survey, notation } = evidence;
  const blocks = [
    paragraph(
      site
        ? `A place on the upstream face is given by its station along the dam and its elevation. Stations rise ${site.stationsRise} as seen from the water, looking downstream. Elevation is the pool level of the dive less the measured depth.`
        : 'The site was not described, so elevations are counted from the water surface.',
    ),
    paragraph(
      'A finding is placed where it lies on the face, from the place of the vehicle and the distance and angle of the face by sonar. Its sizes are measured on its still, from that distance and angle and the lens of the camera, taking the face to be smooth. A size that is marked uncalibrated rests on the field of view alone, and its error bar is widened for the distortion that such a lens may have. Every ± in this report is two standard deviations, as estimated by the software; it is not a check against an independent survey.',
    ),
  ];
  if (site) blocks.push(figures(wholeFace(evidence, site)));
  if (survey) {
    const speed = (mps: number): string => `${notation.length(mps)}/s`;
    blocks.push(
      fields(
        [
          'Planned survey',
          `${notation.length(survey.standOffM)} from the face at ${speed(survey.speedMps)}, with lanes overlapping by ${Math.round(100 * survey.overlap)} %`,
        ],
        [
          'Counted as seen',
          `In the picture within ${notation.length(survey.maxRangeM)} and ${degreesText(survey.maxIncidenceRad)} of square, at no more than ${speed(survey.maxSpeedMps)}`,
        ],
      ),
    );
  }
  blocks.push(heading('How positions were fixed', 2));
  if (dives.length === 0)
    return [...blocks, aside('There is no readable recording to tell this from.')];
  return [
    ...blocks,
    fields(...dives.map((dive): Field => [dive.title, fixing(dive, notation)])),
    table(
      [
        { title: 'Dive', width: 1 },
        { title: 'Of the vehicle', width: 2 },
        { title: 'Share of time known', width: 1.6, isNumeric: true },
        { title: 'Median error bar', width: 1.5, isNumeric: true },
        { title: 'Largest error bar', width: 1.5, isNumeric: true },
      ],
      dives.flatMap((dive) => QUANTITIES.map((quantity) => accuracy(dive, quantity, notation))),
    ),
  ];
}

function fixing({ record, counts, known, recording }: DiveDigest, notation: Notation): string {
  const station = (metres: number): string => `${notation.station(metres)} ${notation.unit.symbol}`;
  const fixes = fixesOf(record);
  const listed = fixes.map(({ timeS, givenM, stationM }) => {
    const given = `${station(givenM)} at ${clockText(timeS)}`;
    if (stationM === null) return `${given} (since undone)`;
    return stationM === givenM ? given : `${given} (since corrected to ${station(stationM)})`;
  });
  return [
    known.station.count === 0 && 'The station was never known.',
    known.station.count > 0 &&
      recording.label.isSimulated &&
      'The simulator gave the station at launch.',
    fixes.length > 0
      ? `The pilot fixed the station as ${listed.join(', ')}.`
      : 'No fix of the station by the pilot is recorded.',
    counts.position > 0 && `A positioning system gave ${counts.position} fixes.`,
    counts.velocity > 0
      ? 'Travel was measured by a Doppler velocity log.'
      : 'No Doppler velocity log measured travel.',
    known.elevation.count > 0 && 'Elevation is from the depth sensor.',
  ]
    .filter(Boolean)
    .join(' ');
}

function accuracy(dive: DiveDigest, quantity: Quantity, notation: Notation): string[] {
  const { count, worstSigmaM } = dive.known[quantity];
  const sigmas = dive.places.items
    .flatMap((place) => quantityOf(place, quantity)?.sigmaM ?? [])
    .sort((a, b) => a - b);
  const bar = (sigmaM?: number): string =>
    sigmaM === undefined || count === 0 ? '' : `± ${notation.length(2 * sigmaM)}`;
  return [
    dive.title,
    NAMES[quantity],
    shareText(count / Math.max(1, dive.counts.place)),
    bar(sigmas.at(sigmas.length >> 1)),
    bar(worstSigmaM),
  ];
}
