import { TRACE, FOLLOWED, PLACED } from './handovers';
import type { Draft, DraftPart, TimedView } from '../contract/footage';
import { viewRadOf } from '../geometry/lens';
import { degrees, radians } from '../geometry/plane';
import { Log } from '../logs/log';
import { mean, median } from '../trackers/estimation/statistics';
import { readMotion } from './clocks/log-motion';
import { matchLogs } from './clocks/match-logs';
import { motionOfPicture } from './clocks/motion';
import { spread, valueAt } from './clocks/series';
import type { Part, Series, Viewing } from './reconstruction';
import type { Sources } from './sources';
import { samplesOf, telemetryOf } from './telemetry';
import { reconstruct } from './vision';

/** A glimpse that is shorter than this is of no use, and counts as no face. */
const LEAST_PART_S = 2;
/** Frames that are closer together than this belong to one span. */
const SPAN_GAP_S = 1;
const PICTURES_A_PART = 60;
const TILT_SLACK_RAD = radians(6);

export interface PlaceOrder extends Pick<Sources, 'logs' | 'options'> {
  readonly work: string;
  readonly viewing: Viewing;
}

/** A job. Puts the logs on the video's clock, and finds where each traced frame was taken from. */
export async function placeFootage(
  { work, logs, options, viewing }: PlaceOrder,
  onProgress: (progress: number) => void,
): Promise<Draft> {
  const [trace, { videos, picturesS }] = await Promise.all([TRACE.read(work), FOLLOWED.read(work)]);
  const { size, endS: durationS } = videos[videos.length - 1].scan;
  const { rangeM, offsets } = options;
  const unmatched = await Promise.all(
    logs.map(async (file) => {
      const log = await Log.open(file.path, file.name);
      const givenOffsetS = offsets.find(({ name }) => name === file.name)?.offsetS;
      const motion = await readMotion(log, { rangeM });
      return {
        ...file,
        ...motion,
        clock: log.format.clock,
        givenOffsetS,
        warnings: log.warnings,
      };
    }),
  );
  onProgress(0.1);
  const matched = matchLogs(motionOfPicture(trace.motion), durationS, unmatched);
  const used = matched
    .filter(({ match }) => match.grade !== 'none')
    .map(({ log: { path, name, startS }, match }) => ({
      path,
      name,
      rangeM,
      zeroS: startS + match.offsetS,
    }));
  const telemetry = await telemetryOf(samplesOf(used, durationS));
  onProgress(0.3);

  const { lens, parts: found } = reconstruct(trace, telemetry, viewing);
  const parts = found
    .filter(
      ({ views }) =>
        views.length > 0 && views[views.length - 1].timeS - views[0].timeS >= LEAST_PART_S,
    )
    .sort((a, b) => a.views[0].timeS - b.views[0].timeS);
  const views = parts.map((part) => part.views);
  const draft: Draft = {
    videos: videos.map(({ name, scan: { obstacle, isCutShort } }) => ({
      name,
      obstacle,
      isCutShort,
    })),
    durationS,
    size,
    options,
    lens: viewing.lens ? 'given' : 'fitted',
    viewRad: viewRadOf(lens),
    matches: matched.map(({ match }) => match),
    plots: matched.map(({ plots }) => plots),
    parts: parts.map((part) => draftOf(part, telemetry.depthM, new Set(picturesS))),
    warnings: [
      ...unmatched.flatMap(({ warnings }) => warnings),
      ...tiltWarning(alongside(views.flat(), telemetry.tiltRad), viewing.tiltRad),
    ],
  };
  const facingRad = facingOf(views.flat(), telemetry.headingRad);
  await PLACED.write(work, { draft, logs: used, lens, views, facingRad });
  return draft;
}

function draftOf(
  { scale, scaleSigmaShare, views }: Part,
  depthM: Series,
  picturesS: ReadonlySet<number>,
): DraftPart {
  const spansS: DraftPart['spansS'] = [];
  for (const { timeS } of views) {
    const last = spansS.at(-1);
    if (last && timeS - last[1] < SPAN_GAP_S) last[1] = timeS;
    else spansS.push([timeS, timeS]);
  }
  const pictures = spread(
    views.filter(({ timeS }) => picturesS.has(timeS)),
    PICTURES_A_PART,
  );
  return {
    spansS,
    scale,
    scaleSigmaShare,
    hasDepth: alongside(views, depthM).length > 0,
    pictures,
  };
}

/** A series at the times of the views that it covers. */
function alongside(views: readonly TimedView[], series: Series): number[] {
  return views.map(({ timeS }) => valueAt(series, timeS)).filter(Number.isFinite);
}

function facingOf(views: readonly TimedView[], headingRad: Series): number | undefined {
  const facings = views
    .map(({ timeS, yawRad }) => valueAt(headingRad, timeS) - yawRad)
    .filter(Number.isFinite);
  if (facings.length === 0) return undefined;
  return Math.atan2(mean(facings.map(Math.sin)), mean(facings.map(Math.cos)));
}

function tiltWarning(loggedRad: readonly number[], givenRad: number): string[] {
  if (!(Math.abs(median(loggedRad) - givenRad) > TILT_SLACK_RAD)) return [];
  const [logged, given] = [median(loggedRad), givenRad].map((tiltRad) =>
    Math.round(degrees(tiltRad)),
  );
  return [
    `The log has the vehicle's camera tilted about ${logged}°, and not ${given}°; if that camera took this video, give its tilt`,
  ];
}
