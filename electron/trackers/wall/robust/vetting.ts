import { radians, separation } from '../../../geometry/plane';
import { normalDensity } from '../../estimation/gaussian';
import { median } from '../../estimation/statistics';
import { detectionChance } from './association';
import type { Echo } from './echoes';
import { spanRadOf, type HeardBeam } from './pass';
import { fitRing } from './ring';
import type { Hit, Surface } from './surface-fit';
import { rangeToWall, type WallRange } from './wall-range';

/** Within this incidence a wall must echo, unless something stands in front of it. */
const SURE_INCIDENCE_RAD = radians(38);
const MIN_COVERAGE = 0.6;
const MIN_SURE_HITS = 5;
const BOXED_COVERAGE = 0.75;
/** Two walls that meet at more than this make a corner. */
const CORNER_RAD = radians(65);
/** Wider than a fish looks. */
const MIN_SPAN_RAD = radians(14);
/** An echo this many times another's level is clearly the louder. */
const LOUDER = 1.25;
const HALF_RANGE_SHARE = 0.03;
const CLEAR_CONTRAST = 5;
/** Log odds. A search tries thousands of lines, so chance alone reaches seven or eight. */
export const CONVINCING = 14;

/** A surface that is whole, solid and not a multiple. */
export interface Candidate {
  readonly surface: Surface;
  /** Log odds that it is a wall, rather than a stretch of ring amid clutter. */
  readonly evidence: number;
  /** Whether its echoes stand well above the noise. */
  readonly isClear: boolean;
}

/** What a surface's wall should have done to one beam, and what it did. */
interface Crossing {
  readonly beam: HeardBeam;
  readonly expected: WallRange;
  readonly hit?: Hit;
}

/** Judges each surface of a pass in the light of the others. */
export function vet(surfaces: readonly Surface[], beams: readonly HeardBeam[]): Candidate[] {
  const echoes = beams.flatMap((beam) => beam.echoes);
  const solid = surfaces
    .filter((surface) => !isSeenThrough(surface) && !isSecondBounce(surface))
    .map((surface) => ({
      surface,
      crossings: crossingsOf(surface, beams),
      weigh: scalesFor(surface, echoes, beams.length),
    }));
  // These hide what lies behind them, even where they are too oblique to be tracked themselves.
  const screens = solid.filter(({ crossings, weigh }) => weigh(alongHits(crossings)) >= CONVINCING);

  return solid.flatMap(({ surface, crossings, weigh }) => {
    const others = screens.filter((screen) => screen.surface !== surface);
    const fronts = others.flatMap((screen) => alongHits(screen.crossings));
    const isHidden = ({ beam, expected }: Crossing): boolean =>
      fronts.some((front) => front.beam === beam && front.expected.rangeM < expected.rangeM);

    // Sound does not pass through a wall: what seems to lie behind one has bounced twice.
    const isMultiple =
      crossings.filter((each) => each.hit && isHidden(each)).length > surface.hits.length / 2 &&
      others.some((screen) => peakLevelOf(screen.surface) > peakLevelOf(surface));
    const open = crossings.filter((each) => each.hit ?? !isHidden(each));
    const due = open.filter(isSure);
    const heard = due.filter(({ hit }) => hit).length;
    const isWhole =
      heard >= Math.max(MIN_SURE_HITS, MIN_COVERAGE * due.length) &&
      spanRadOf(surface.hits.map(({ beam }) => beam)) >= MIN_SPAN_RAD;
    if (isMultiple || !isWhole) return [];

    // A short wall between two others shows no curve, but a ring would go on past them.
    const isClear = median(surface.hits.map(({ echo }) => echo.contrast)) > CLEAR_CONTRAST;
    const isBoxedIn =
      isClear &&
      crossings.filter(isSure).length - due.length > heard &&
      others.some(
        (screen) => separation(screen.surface.wall.angleRad, surface.wall.angleRad) > CORNER_RAD,
      ) &&
      heard >= BOXED_COVERAGE * due.length;
    return [{ surface, isClear, evidence: isBoxedIn ? Infinity : weigh(open) }];
  });
}

/** Gives the log odds, on the evidence of some of its crossings, that a surface is a wall. */
function scalesFor(
  { hits }: Surface,
  echoes: readonly Echo[],
  beamCount: number,
): (crossings: readonly Crossing[]) => number {
  const ring = fitRing(hits);
  const own = new Set(hits.map(({ echo }) => echo));
  const others = echoes.filter((echo) => !own.has(echo));

  return (crossings) =>
    crossings.reduce((logOdds, { beam, expected, hit }) => {
      const chance = detectionChance(expected, beam);
      if (!hit) return logOdds + Math.log(1 - chance);
      const clutterPerM = countAlikePerM(hit.echo, others) / beamCount;
      const likelihood = (residualM: number): number =>
        1 - chance + (chance * normalDensity(residualM, hit.looseVariance)) / clutterPerM;
      const asRing = Math.max(1, likelihood(hit.echo.rangeM - ring.rangeAt(beam)));
      return logOdds + Math.log(likelihood(hit.residualM) / asRing);
    }, 0);
}

function crossingsOf({ wall, hits }: Surface, beams: readonly HeardBeam[]): Crossing[] {
  const hitOf = new Map(hits.map((hit) => [hit.beam, hit]));
  const { headingRad } = beams[beams.length - 1].pose;
  return beams.flatMap((beam) => {
    const hit = hitOf.get(beam);
    const expected =
      hit?.expected ?? rangeToWall(wall, beam.bearingRad + beam.pose.headingRad - headingRad);
    return expected && expected.rangeM < beam.rangeM ? [{ beam, expected, hit }] : [];
  });
}

/** From a surface's first echo to its last: the stretch that is known to be there. */
function alongHits(crossings: readonly Crossing[]): Crossing[] {
  return crossings.slice(
    crossings.findIndex(({ hit }) => hit),
    crossings.findLastIndex(({ hit }) => hit) + 1,
  );
}

/** The level of a surface's louder echoes, which are those that meet it most squarely. */
function peakLevelOf({ hits }: Surface): number {
  return hits.map(({ echo }) => echo.level).sort((a, b) => b - a)[hits.length >> 2];
}

function isSure({ expected }: Crossing): boolean {
  return expected.incidenceRad <= SURE_INCIDENCE_RAD;
}

/** A buoy, a shoal or the start of the bed has something louder behind it. A wall has not. */
function isSeenThrough({ hits }: Surface): boolean {
  const outdone = hits.filter(({ beam, echo }) =>
    beam.echoes.some(({ rangeM, level }) => rangeM > echo.rangeM && level > LOUDER * echo.level),
  );
  return outdone.length > hits.length / 2;
}

/** A louder echo at half the range gives it away, even where those echoes made no clear surface. */
function isSecondBounce({ hits }: Surface): boolean {
  const doubled = hits.filter(({ beam, echo }) => {
    const slackM = HALF_RANGE_SHARE * echo.rangeM + beam.binM;
    return beam.echoes.some(
      ({ rangeM, level }) => Math.abs(rangeM - echo.rangeM / 2) < slackM && level > echo.level,
    );
  });
  return doubled.length > hits.length / 2;
}

/** How thickly echoes about as strong as this one lie at about its range. */
function countAlikePerM(echo: Echo, others: readonly Echo[]): number {
  const reachM = 0.2 * echo.rangeM;
  let alike = 1;
  for (const { rangeM, contrast } of others) {
    if (Math.abs(rangeM - echo.rangeM) < reachM && contrast > 0.7 * echo.contrast) alike += 1;
  }
  return alike / (2 * reachM);
}
