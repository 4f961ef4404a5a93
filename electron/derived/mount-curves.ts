import type { RunState, SimulatedRobotState } from '../contract/bench';
import { degrees, wrap } from '../geometry/plane';

/** One panel of the paper's figure 10. */
export interface MountCurve {
  readonly name: 'phi' | 'rho' | 'theta';
  readonly unit: string;
  readonly digits: number;
  /** An axis that spans less than this makes noise look like news. */
  readonly minSpan: number;
  readonly points: readonly {
    readonly x: number;
    readonly value: number;
    readonly sigma: number;
  }[];
  readonly truth?: number;
}

/** Early bands are left out if they are this many times the last, or they would flatten the rest. */
const MAX_SPREAD = 15;

export function mountCurves(
  history: RunState['history'],
  truth?: SimulatedRobotState['truth'],
): MountCurve[] {
  const last = history.at(-1)?.mount;
  const shown = history.filter(
    ({ mount }) => last && mount.positionSigmaM <= MAX_SPREAD * last.positionSigmaM,
  );
  const angle = (name: 'phi' | 'theta'): MountCurve => {
    // The paper's own phi is within a hair of half a turn, and must not leap across the plot.
    const endRad = last?.[`${name}Rad`] ?? 0;
    const near = (angleRad: number): number => degrees(endRad + wrap(angleRad - endRad));
    const points = shown.map(({ distanceM: x, mount }) => ({
      x,
      value: near(mount[`${name}Rad`]),
      sigma: degrees(mount[`${name}SigmaRad`]),
    }));
    return {
      name,
      unit: '°',
      digits: 1,
      minSpan: 6,
      points,
      truth: truth && near(truth[`${name}Rad`]),
    };
  };
  const points = shown.map(({ distanceM: x, mount }) => ({
    x,
    value: 1000 * mount.rhoM,
    sigma: 1000 * mount.rhoSigmaM,
  }));
  return [
    angle('phi'),
    { name: 'rho', unit: 'mm', digits: 1, minSpan: 10, points, truth: truth && 1000 * truth.rhoM },
    angle('theta'),
  ];
}
