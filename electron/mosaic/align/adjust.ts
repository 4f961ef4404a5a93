import { dot } from '../../geometry/matrix';
import { unwarped, warped, type Warp, type Xy } from '../warp';
import type { Link } from './match';
import { NormalEquations } from './normal-equations';

/** Where a picture is thought to lie before any match, and how surely. */
export interface Prior {
  readonly warp: Warp;
  readonly xSigma: number;
  readonly ySigma: number;
  /** Of its scale and of its turn. */
  readonly poseSigma: number;
  /** Of being stretched or sheared. */
  readonly shapeSigma: number;
  /** Of its perspective, per unit of the plane. */
  readonly tiltSigma: number;
}

/** The miss, in sigmas, at which a tie counts half. It narrows, so that a false link lets go. */
const FORGIVENESS = [100, 20, 6, 3, 2, 2];

function beliefsOf(prior: Prior): [row: number[], sigma: number][] {
  return [
    [[0, 0, 1, 0, 0, 0, 0, 0], prior.xSigma],
    [[0, 0, 0, 0, 0, 1, 0, 0], prior.ySigma],
    [[0.5, 0, 0, 0, 0.5, 0, 0, 0], prior.poseSigma],
    [[0, -0.5, 0, 0.5, 0, 0, 0, 0], prior.poseSigma],
    [[1, 0, 0, 0, -1, 0, 0, 0], prior.shapeSigma],
    [[0, 1, 0, 1, 0, 0, 0, 0], prior.shapeSigma],
    [[0, 0, 0, 0, 0, 0, 1, 0], prior.tiltSigma],
    [[0, 0, 0, 0, 0, 0, 0, 1], prior.tiltSigma],
  ];
}

/** How a warped point moves with each term of the warp, along a direction in the mosaic. */
function slopes([a, b, , c, d, , g, h]: Warp, [x, y]: Xy, [right, down]: Xy): number[] {
  const depth = 1 + g * x + h * y;
  const [u, v] = [x / depth, y / depth];
  const out = right * (a * u + b * v) + down * (c * u + d * v);
  return [right * u, right * v, right, down * u, down * v, down, -out * u, -out * v];
}

/**
 * A job: the warps that best satisfy all links and priors at once, by Gauss-Newton. Misses are
 * measured in a picture's own plane, since in the mosaic's they could be cut by shrinking it.
 */
export function adjust(
  { priors, links }: { priors: readonly Prior[]; links: readonly Link[] },
  onProgress: (progress: number) => void,
): Warp[] {
  let warps = priors.map(({ warp }) => warp);
  for (const [round, forgiveness] of FORGIVENESS.entries()) {
    const equations = new NormalEquations(warps.length);
    for (const [i, prior] of priors.entries()) {
      for (const [row, sigma] of beliefsOf(prior))
        equations.add(i, row, dot(row, prior.warp) - dot(row, warps[i]), sigma ** -2);
    }
    for (const link of links) {
      const add = equations.between(link.a, link.b);
      const [from, to] = [warps[link.a], warps[link.b]];
      const [a, b, , c, d] = to;
      const area = a * d - b * c;
      const axes: Xy[] = [
        [d / area, -b / area],
        [-c / area, a / area],
      ];
      for (const [inA, inB] of link.ties) {
        const landed = unwarped(to, warped(from, inA));
        const miss = [inB[0] - landed[0], inB[1] - landed[1]];
        const weight = 1 / (link.sigma ** 2 + dot(miss, miss) / forgiveness ** 2);
        for (const [k, [right, down]] of axes.entries())
          add(
            slopes(from, inA, [right, down]),
            slopes(to, landed, [-right, -down]),
            miss[k],
            weight,
          );
      }
    }
    const steps = equations.solve();
    warps = warps.map((warp, i) => warp.map((term, k) => term + steps[i][k]));
    onProgress((round + 1) / FORGIVENESS.length);
  }
  return warps;
}
