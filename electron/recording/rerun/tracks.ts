import { isLocked, type WallFix } from '../../contract/estimates';
import type { NetworkFix } from '../../contract/network';
import type { PipeFix } from '../../contract/pipeline';
import type { Rerun, Trace } from '../../contract/review';
import type { Sample, SampleOf } from '../../contract/samples';
import { degrees } from '../../geometry/plane';
import { createNetworkTracker } from '../../trackers/network';
import { runTracker } from '../../trackers/tracker';
import { createWallTracker } from '../../trackers/wall';
import type { WorkerPool } from '../../workers/pool';
import { TABLES } from '../tables';

type Figure = readonly [value: number, sigma?: number] | undefined;

/** One tracker's place in a recording: what it is fed, what it gave, and how that is shown. */
export interface Track<Kind extends Sample['kind']> {
  readonly inputs: readonly Sample['kind'][];
  readonly output: Kind;
  readonly table: { readonly header: string; readonly rows: (estimate: SampleOf<Kind>) => string };
  readonly traces: readonly Pick<Trace, 'title' | 'unit'>[];
  /** One for each trace. */
  figures(estimate: SampleOf<Kind>): readonly Figure[];
  run(samples: readonly Sample[]): Promise<SampleOf<Kind>[]> | SampleOf<Kind>[];
  close?(): void;
}

const AIDS = {
  none: [],
  heading: ['heading'],
  'heading and DVL': ['heading', 'velocity'],
} as const;

export function wallTrack(settings: Extract<Rerun, { tracker: 'wall' }>): Track<'wall'> {
  const tracker = createWallTracker(settings);
  return {
    inputs: ['sonar', ...AIDS[settings.aids]],
    output: 'wall',
    table: TABLES.wall,
    traces: [
      { title: 'Distance', unit: 'm' },
      { title: 'Angle', unit: '°' },
    ],
    figures: (wall) =>
      isLocked<WallFix>(wall)
        ? [
            [wall.distanceM, wall.distanceSigmaM],
            [degrees(wall.angleRad), degrees(wall.angleSigmaRad)],
          ]
        : [],
    run(samples) {
      const readings = samples.filter(
        (sample) =>
          sample.kind === 'sonar' || sample.kind === 'heading' || sample.kind === 'velocity',
      );
      return runTracker(tracker, readings).map((estimate) => ({ kind: 'wall', ...estimate }));
    },
  };
}

/** It starts afresh whenever the recording's cameras change, as it did live. */
export function networkTrack({ method }: Extract<Rerun, { tracker: 'network' }>): Track<'marker'> {
  let running: { setup: string; tracker: ReturnType<typeof createNetworkTracker> } | undefined;
  const step = (sample: Sample): SampleOf<'marker'>[] => {
    if (
      sample.kind === 'settings' &&
      sample.network &&
      JSON.stringify(sample.network) !== running?.setup
    ) {
      const { cameras, isAfloat } = sample.network;
      running = {
        setup: JSON.stringify(sample.network),
        tracker: createNetworkTracker({ cameras, method, planeZM: isAfloat ? 0 : undefined }),
      };
    }
    const isKnown =
      sample.kind === 'detection' && running?.setup.includes(JSON.stringify(sample.camera));
    const estimate = isKnown ? running?.tracker.step(sample) : undefined;
    return estimate ? [{ kind: 'marker', ...estimate }] : [];
  };
  return {
    inputs: ['settings', 'detection'],
    output: 'marker',
    table: TABLES.network,
    traces: [
      { title: 'North', unit: 'm' },
      { title: 'East', unit: 'm' },
    ],
    figures: (at) =>
      isLocked<NetworkFix>(at)
        ? [0, 1].map(
            (axis) => [at.positionM[axis], Math.sqrt(at.covarianceM2[axis][axis])] as const,
          )
        : [],
    run: (samples) => samples.flatMap(step),
  };
}

type CameraRerun = Extract<Rerun, { camera: string }>;

export function pipelineTrack(settings: CameraRerun, pool: WorkerPool): Track<'pipeline'> {
  return {
    ...onVideo('pipeline', settings, pool),
    table: TABLES.pipeline,
    traces: [
      { title: 'Offset', unit: 'px' },
      { title: 'Angle', unit: '°' },
    ],
    figures: (pipe) =>
      isLocked<PipeFix>(pipe)
        ? [
            [pipe.offsetPx, pipe.offsetSigmaPx],
            [degrees(pipe.angleRad), degrees(pipe.angleSigmaRad)],
          ]
        : [],
  };
}

export function vesselTrack(settings: CameraRerun, pool: WorkerPool): Track<'vessels'> {
  return {
    ...onVideo('vessels', settings, pool),
    table: TABLES.vessel,
    traces: [
      { title: 'Vessels', unit: 'in view' },
      { title: 'Nearest waterline', unit: 'px' },
    ],
    figures: ({ vessels }) => [
      [vessels.length],
      vessels.length > 0 ? [Math.max(...vessels.map(({ box }) => box.y + box.height))] : undefined,
    ],
  };
}

/** The live watcher, given a packet at a time so that it skips no frame. */
function onVideo<Kind extends 'pipeline' | 'vessels'>(
  output: Kind,
  { camera, tracker, method }: CameraRerun,
  pool: WorkerPool,
): Pick<Track<Kind>, 'inputs' | 'output' | 'run' | 'close'> {
  const watcher = pool.open('camera', { camera, task: { tracker, method } });
  return {
    inputs: ['video'],
    output,
    close: watcher.close.bind(watcher),
    async run(samples) {
      const found: Sample[] = [];
      for (const sample of samples) {
        if (sample.kind === 'video' && sample.camera === camera)
          found.push(...(await watcher.push([sample])));
      }
      return found as SampleOf<Kind>[];
    },
  };
}
