import { cameraAttitude, type Readings } from '../../trackers/face/graph/readings';
import { mean } from '../../trackers/estimation/statistics';
import { valueAt } from '../clocks/series';
import type { Telemetry } from '../reconstruction';

/** The depth must spread by this much to give a scale, and the pictures must explain most of it. */
const DEPTH_SPREAD = { leastM: 0.08, mostUnexplained: 0.4 } as const;
/** A depth sensor's errors last about this long. Its density may be out by this share. */
const DEPTH_ERROR = { lastsS: 5, share: 0.007 } as const;

export function readingsAt(telemetry: Telemetry, timeS: number, tiltRad: number): Readings {
  const read = (name: keyof Telemetry): number | undefined => {
    const value = valueAt(telemetry[name], timeS);
    return Number.isNaN(value) ? undefined : value;
  };
  const [rollRad, pitchRad] = [read('rollRad'), read('pitchRad')];
  return {
    depthM: read('depthM'),
    standOffM: read('standOffM'),
    ...(rollRad !== undefined &&
      pitchRad !== undefined &&
      cameraAttitude({ rollRad, pitchRad }, tiltRad)),
  };
}

/** The metres in one of the pictures' units, by how far the depth changed as they sank. */
export function scaleByDepth(
  pairs: readonly { readonly timeS: number; readonly sunk: number; readonly depthM: number }[],
): { metres: number; sigmaShare: number } | undefined {
  const centred = (values: number[]): number[] => {
    const middle = mean(values);
    return values.map((value) => value - middle);
  };
  const [x, y] = [centred(pairs.map(({ sunk }) => sunk)), centred(pairs.map((p) => p.depthM))];
  const moment = (a: number[], b: number[]): number => mean(a.map((value, i) => value * b[i]));
  const metres = moment(x, y) / moment(x, x);
  const unexplained = Math.sqrt(Math.max(0, 1 - (metres * moment(x, y)) / moment(y, y)));
  const isTold =
    Math.sqrt(moment(y, y)) >= DEPTH_SPREAD.leastM && unexplained <= DEPTH_SPREAD.mostUnexplained;
  if (!isTold || !(metres > 0)) return undefined;
  const looks = Math.max(1, (pairs[pairs.length - 1].timeS - pairs[0].timeS) / DEPTH_ERROR.lastsS);
  return { metres, sigmaShare: Math.hypot(DEPTH_ERROR.share, unexplained / Math.sqrt(looks)) };
}
