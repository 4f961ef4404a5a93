import { solverOf } from '../../geometry/cholesky';
import { dot } from '../../geometry/matrix';
import type { Series } from '../reconstruction';
import type { WallEcho } from './log-motion';
import type { Evidence } from './search';
import { spread, Tabulated, valueAt } from './series';

/** A stretch holds a few passes of the beam over the wall, during which the wall is straight. */
const STRETCH = { seconds: 8, echoes: 150 };
const MOST_STRETCHES = 24;
const MOST_ECHOES = 50;
/** What is left of a fit is mostly the vehicle's unmeasured motion, which is much alike in its echoes. */
const INDEPENDENT_ECHOES = 12;
const TERMS = 4;

/**
 * With the right headings, a sonar's echoes lie on a straight wall. With others, the vehicle's
 * turning bends it. This has none of the lag of a tracker's angle.
 */
export function echoEvidence(echoes: readonly WallEcho[], headingRad: Series): Evidence {
  const [cos, sin] = [Math.cos, Math.sin].map(
    (part) => new Tabulated(headingRad, (timeS) => part(valueAt(headingRad, timeS))),
  );
  const stretches = spread(stretchesOf(echoes), MOST_STRETCHES).map((stretch) => {
    const misfit = wallFitter(spread(stretch, MOST_ECHOES));
    return { misfit, unaided: misfit({ at: () => 1 }, { at: () => 0 }, 0) };
  });
  return (offsetS) =>
    stretches.reduce((sum, { misfit, unaided }) => {
      const gain = Math.log(unaided / misfit(cos, sin, offsetS));
      return Number.isFinite(gain) ? sum + (INDEPENDENT_ECHOES / 2) * gain : sum;
    }, 0);
}

function stretchesOf(echoes: readonly WallEcho[]): WallEcho[][] {
  const stretches: WallEcho[][] = [];
  let stretch: WallEcho[] = [];
  for (const echo of echoes) {
    stretch.push(echo);
    if (stretch.length < STRETCH.echoes || echo.timeS - stretch[0].timeS < STRETCH.seconds)
      continue;
    stretches.push(stretch);
    stretch = [];
  }
  return stretches;
}

type Curve = Pick<Tabulated, 'at'>;

/**
 * Gives the sum of squares that is left by the best wall. At a compass bearing β, a wall has
 * 1 / range = A cos β + B sin β. Two more terms, in t and t², let the vehicle come and go.
 */
function wallFitter(
  echoes: readonly WallEcho[],
): (cos: Curve, sin: Curve, offsetS: number) => number {
  const [firstS, lastS] = [echoes[0].timeS, echoes[echoes.length - 1].timeS];
  const points = echoes.map(({ timeS, bearingRad, rangeM, incidenceCos }) => {
    const t = (2 * timeS - firstS - lastS) / (lastS - firstS);
    const [ahead, aside] = [Math.cos(bearingRad), Math.sin(bearingRad)];
    return {
      timeS,
      ahead,
      aside,
      y: 1 / rangeM,
      row: [0, 0, t * incidenceCos, t * t * incidenceCos],
    };
  });
  const squares = points.reduce((sum, { y }) => sum + y * y, 0);
  const [normal, right] = [new Float64Array(TERMS * TERMS), new Float64Array(TERMS)];

  return (cos, sin, offsetS) => {
    normal.fill(0);
    right.fill(0);
    for (const { timeS, ahead, aside, y, row } of points) {
      const c = cos.at(timeS + offsetS);
      if (Number.isNaN(c)) return NaN;
      const s = sin.at(timeS + offsetS);
      row[0] = ahead * c - aside * s;
      row[1] = aside * c + ahead * s;
      for (let i = 0; i < TERMS; i++) {
        right[i] += row[i] * y;
        for (let j = 0; j <= i; j++) normal[i * TERMS + j] += row[i] * row[j];
      }
    }
    return squares - dot(right, solverOf(normal)(right.slice()));
  };
}
