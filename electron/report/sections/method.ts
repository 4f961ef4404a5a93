import { fixesOf } from '../../derived/dive-record';
import { clockText } from '../../derived/units';
import { shareText } from '../../geometry/coverage';
import { QUANTITIES, quantityOf, type DiveDigest, type Quantity } from '../dive-digest';
import { aside, fields, heading, paragraph, table, type Block, type Field } from '../document';
import type { Evidence } from '../evidence';
import { lensOf } from '../finding-sheet';
import { degreesText, listed, sentences, type Notation } from '../notation';
import { footageMethod } from './footage';
import { limits } from './limits';

const NAMES = { station: 'Station', elevation: 'Elevation', standOff: 'Distance from the face' };
const LENSES = {
  calibrated: 'lens was calibrated, so its distortion is taken out of the sizes.',
  fitted:
    'lens was not calibrated, but fitted to the footage. The sizes allow for the distortion that this fit found.',
  uncalibrated:
    "lens was not calibrated. The sizes rest on the camera's field of view alone, and their error bars are widened for the distortion that such a lens may have.",
};

export function method(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  const { site, text } = evidence;
  const scope = text.scope?.trim() ?? '';
  const places = site
    ? `A place is given by its station along the dam and its elevation. Stations rise ${site.stationsRise} as seen from the water, looking downstream.${dives.every(({ file }) => evidence.notation.isDepthKnown(file)) ? ' Elevation is the pool level of the dive less the measured depth.' : ''}`
    : 'The site was not described, so elevations are counted from the water surface.';
  return [
    ...(scope === '' ? [] : [paragraph(scope)]),
    paragraph(
      `The upstream face was inspected by video from a remotely operated vehicle. ${places}`,
    ),
    paragraph(
      sentences(
        'A finding is placed where it lies on the face, from the place of the vehicle and the distance and angle of the face. Its sizes are measured on its still, from that distance and angle and the lens of the camera, taking the face to be smooth.',
        lensText(evidence),
      ),
    ),
    ...plan(evidence, dives),
    ...limits(evidence, dives),
    heading('How positions were fixed', 2),
    ...positions(evidence, dives),
  ];
}

/** Empty where nothing was measured. */
function lensText(evidence: Evidence): string {
  const lenses = evidence.findings.flatMap((finding) => lensOf(evidence, finding) ?? []);
  return sentences(
    ...Object.entries(LENSES).map(([kind, words]) => {
      const { length } = lenses.filter((lens) => lens === kind);
      const which =
        length === lenses.length
          ? 'The'
          : `For ${length} of the ${lenses.length} findings that were measured, the`;
      return length > 0 && `${which} ${words}`;
    }),
  );
}

function plan({ survey, notation }: Evidence, dives: readonly DiveDigest[]): Block[] {
  if (!survey) return [];
  const speed = (mps: number): string => `${notation.length(mps)}/s`;
  const planned: Field = [
    'Planned survey',
    `${notation.length(survey.standOffM, 1)} from the face at ${speed(survey.speedMps)}, with lanes overlapping by ${Math.round(100 * survey.overlap)} %`,
  ];
  const counted: Field = [
    'Counted as seen',
    `In the picture within ${notation.length(survey.maxRangeM, 1)} and ${degreesText(survey.maxIncidenceRad)} of square, at no more than ${speed(survey.maxSpeedMps)}`,
  ];
  // Nobody planned imported footage here.
  const isImported = dives.length > 0 && dives.every(({ record }) => record.footage);
  return [isImported ? fields(counted) : fields(planned, counted)];
}

function positions({ site, notation }: Evidence, dives: readonly DiveDigest[]): Block[] {
  if (dives.length === 0) return [aside('There is no readable recording to tell this from.')];
  return [
    fields(
      ...dives.map((dive): Field => [
        dive.title,
        dive.record.footage
          ? footageMethod(dive.record.footage, { site, notation })
          : fixing(dive, notation),
      ]),
    ),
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
  const told = fixes.map(({ timeS, givenM, stationM }) => {
    const given = `${station(givenM)} at ${clockText(timeS)}`;
    if (stationM === null) return `${given} (since undone)`;
    return stationM === givenM ? given : `${given} (since corrected to ${station(stationM)})`;
  });
  const travel = [
    ...(counts.velocity > 0 ? ['by a Doppler velocity log'] : []),
    ...(counts.byCamera > 0 ? ['by the camera, from how the face moved in its picture'] : []),
  ];
  return sentences(
    known.station.count === 0 && 'The station was never known.',
    known.station.count > 0 &&
      recording.label.isSimulated &&
      'The simulator gave the station at launch.',
    fixes.length > 0
      ? `The pilot fixed the station as ${told.join(', ')}.`
      : 'No fix of the station by the pilot is recorded.',
    counts.position > 0 && `A positioning system gave ${counts.position} fixes.`,
    travel.length > 0
      ? `Travel was measured ${listed(travel)}.`
      : 'Neither a Doppler velocity log nor the camera measured travel.',
    known.elevation.count > 0 && 'Elevation is from the depth sensor.',
  );
}

function accuracy(dive: DiveDigest, quantity: Quantity, notation: Notation): string[] {
  const { count, worstSigmaM } = dive.known[quantity];
  const sigmas = dive.places.items
    .flatMap((place) => quantityOf(place, quantity)?.sigmaM ?? [])
    .sort((a, b) => a - b);
  const bar = (sigmaM?: number): string =>
    sigmaM === undefined || count === 0 ? '' : notation.errorBar({ sigmaM });
  return [
    dive.title,
    NAMES[quantity],
    shareText(count / Math.max(1, dive.counts.place)),
    bar(sigmas.at(sigmas.length >> 1)),
    bar(worstSigmaM),
  ];
}
