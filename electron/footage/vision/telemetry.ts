import { cameraAttitude, type Readings } from '../../trackers/face/graph/readings';
import { mean } from '../../trackers/estimation/statistics';
import type { Series, Telemetry } from '../reconstruction';

/** Subtitles come once a second. Across a longer gap than this, nothing is known. */
const MOST_GAP_S = 2.5;
/** The depth must spread by this much to give a scale, and the pictures must explain most of it. */
const DEPTH_SPREAD = { leastM: 0.08, mostUnexplained: 0.4 } as const;
/** A depth sensor's errors last about this long. Its density may be out by this share. */
const DEPTH_ERROR = { lastsS: 5, share: 0.007 } as const;

export function readingsAt(telemetry: Telemetry, timeS: number, tiltRad: number): Readings {
  const [rollRad, pitchRad] = [
    valueAt(telemetry.rollRad, timeS),
    valueAt(telemetry.pitchRad, timeS),
  ];
  return {
    depthM: valueAt(telemetry.depthM, timeS),
    standOffM: valueAt(telemetry.standOffM, timeS),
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

function valueAt(series: Series, timeS: number): number | undefined {
  let [low, high] = [0, series.length - 1];
  if (high < 0 || timeS < series[low].timeS || timeS > series[high].timeS) return undefined;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (series[middle].timeS <= timeS) low = middle;
    else high = middle;
  }
  const [before, after] = [series[low], series[high]];
  const spanS = after.timeS - before.timeS;
  if (before.value === after.value) return before.value;
  if (spanS > MOST_GAP_S) return undefined;
  return before.value + ((after.value - before.value) * (timeS - before.timeS)) / (spanS || 1);
}
