import { labelOf, shotsOf, type Finding } from '../contract/finding';
import type { Measured } from '../contract/place';
import { blockText } from '../derived/blocks';
import { CHANGE_MEANINGS } from '../derived/change';
import { recordOf } from '../derived/dive-record';
import { doubtsAbout } from '../derived/doubts';
import { DIMENSIONS, sizesOf } from '../derived/measuring';
import { amountText, smallLengthText } from '../derived/size-text';
import { clockText } from '../derived/units';
import type { Field } from './document';
import type { Evidence } from './evidence';
import { sentences, utcText, type Notation } from './notation';
import { quantitiesOf } from './quantities';

const NOT_KNOWN = 'Not known';
const LENSES = {
  calibrated: undefined,
  fitted: 'The lens was fitted to the footage, and not calibrated.',
  uncalibrated: 'The lens was not calibrated.',
};
/** Types in which concrete is lost, so that a depth is missed if it is not stated. */
const LOSS = /spall|scaling|abrasion|cavitation|reinforcement|scour/i;

/** What is said of one finding, in plain text. An empty value is not stated. */
export interface FindingSheet {
  readonly title: string;
  readonly fields: readonly Field[];
}

export function sheetOf(evidence: Evidence, finding: Finding): FindingSheet {
  const { site, text, notation, recordings } = evidence;
  const { station, elevation, depth } = notation.placeOf(finding);
  const whose = (measured?: Measured, given?: number): string => {
    if (given !== undefined) return ' (as typed)';
    return measured && !shotsOf(finding).some(({ view }) => view) && !finding.view
      ? ' (of the vehicle)'
      : '';
  };
  const isLost = recordings.get(finding.recording) === undefined;
  const { lossDepthM } = finding;
  const loss = lossDepthM === undefined ? '' : smallLengthText(lossDepthM, notation.units);
  const doubts = doubtsAbout(finding, text).map((doubt) => doubt.text);
  const rows: (readonly [string, string | undefined])[] = [
    ['Grade', finding.grade],
    ['Part of the dam', blockText(site, station)],
    ['Nearest joint', station && jointText(evidence, station)],
    [
      `Station${whose(station, finding.given?.stationM)}`,
      notation.measured(station, 'station') || NOT_KNOWN,
    ],
    [
      `Elevation${whose(elevation, finding.given?.elevationM)}`,
      depth
        ? `${notation.measured(elevation)}, at a depth of ${notation.length(depth.valueM, notation.digitsOf(depth))}`
        : notation.measured(elevation) || NOT_KNOWN,
    ],
    ['Size', sizeSentences(evidence, finding)],
    ['Depth of loss', loss !== '' || LOSS.test(finding.type) ? loss : undefined],
    ['Caution', doubts.length > 0 ? doubts.join(' ') : undefined],
    ['Change', changeText(evidence, finding)],
    ['Notes', finding.notes],
    ['Recommended action', finding.action ?? ''],
    ['Priority', finding.priority ?? ''],
    [
      'Marked',
      `${utcText(finding.markedAt)}, at ${clockText(finding.timeS)} in ${finding.recording}${isLost ? ', which could not be read' : ''}`,
    ],
  ];
  return {
    title: `${labelOf(finding)}: ${typeOf(finding)}`,
    fields: rows.filter((row): row is Field => row[1] !== undefined),
  };
}

export function typeOf({ type }: Finding): string {
  return type.trim() || 'type not stated';
}

/** The greatest of each dimension. */
export function sizesText(finding: Finding, { units }: Notation, separator = '\n'): string {
  const sizes = sizesOf(finding);
  return DIMENSIONS.flatMap((dimension) => {
    const size = sizes[dimension];
    return size ? `${dimension} ${amountText(size, dimension, units)}` : [];
  }).join(separator);
}

/** What its sizes rest on. Undefined if nothing was measured. */
export function lensOf(
  evidence: Evidence,
  finding: Finding,
): 'calibrated' | 'fitted' | 'uncalibrated' | undefined {
  const sizes = Object.values(sizesOf(finding));
  if (sizes.length === 0) return undefined;
  if (sizes.some((size) => size.isUncalibrated)) return 'uncalibrated';
  return recordOf(evidence, finding.recording)?.footage?.lens === 'fitted'
    ? 'fitted'
    : 'calibrated';
}

function sizeSentences(evidence: Evidence, finding: Finding): string {
  const { notation } = evidence;
  const greatest = sizesText(finding, notation, '; ');
  if (greatest === '') return 'Not measured';
  const [sizes, totals] = [sizesOf(finding), quantitiesOf(finding)];
  const inAll = (['length', 'area'] as const).map((kind) => {
    const total = totals[kind];
    return (
      total &&
      total.value > (sizes[kind]?.value ?? 0) &&
      `Its ${kind}s come to ${amountText(total, kind, notation.units)} in all.`
    );
  });
  return sentences(`${greatest}.`, ...inAll, LENSES[lensOf(evidence, finding) ?? 'calibrated']);
}

function jointText({ site, notation }: Evidence, station: Measured): string | undefined {
  const offM = ({ stationM }: { stationM: number }): number => station.valueM - stationM;
  const joint = [...(site?.joints ?? [])]
    .sort((a, b) => Math.abs(offM(a)) - Math.abs(offM(b)))
    .at(0);
  if (!joint) return undefined;
  if (Math.abs(offM(joint)) <= 2 * station.sigmaM)
    return `At ${joint.name}, within the error of the station`;
  const side = offM(joint) > 0 === (site?.stationsRise === 'rightwards') ? 'right' : 'left';
  const distance = notation.length(Math.abs(offM(joint)), notation.digitsOf(station));
  return `${distance} to the ${side} of ${joint.name}, as seen from the water`;
}

function changeText({ changes, notation }: Evidence, finding: Finding): string | undefined {
  const change = changes.find((each) => 'now' in each && each.now === finding);
  if (!change) return undefined;
  if (!('before' in change)) return `${change.status}. ${CHANGE_MEANINGS[change.status]}`;
  const sizes = sizesText(change.before, notation, '; ');
  return `${change.status} (was ${labelOf(change.before)}${sizes && `: ${sizes}`})`;
}
