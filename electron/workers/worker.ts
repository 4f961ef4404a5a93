import { parentPort, workerData } from 'node:worker_threads';
import { createStudio } from '../simulator/face/studio';
import { runTracker, type Tracker } from '../trackers/tracker';
import { createWallTracker } from '../trackers/wall';
import type { InputOf, OptionsOf, OutputOf, Reply, Request, TrackerName } from './catalogue';

import { JOBS, type JobOrder, type JobReport } from './jobs';

const PROGRESS_STEP = 0.01;

type TrackerOf<Name extends TrackerName> = Tracker<InputOf<Name>, OutputOf<Name>>;

const FACTORIES: { [Name in TrackerName]: (options: OptionsOf<Name>) => TrackerOf<Name> } = {
  wall: createWallTracker,
  'face camera': createStudio,
};

const streams = new Map<number, TrackerOf<TrackerName>>();

function create<Name extends TrackerName>(name: Name, options: OptionsOf<Name>): TrackerOf<Name> {
  return FACTORIES[name](options);
}

/** A tracker that throws costs its own stream only. */
function push(stream: number, inputs: readonly InputOf<TrackerName>[]): Reply {
  const tracker = streams.get(stream);
  if (!tracker) return { fault: 'the tracker has already failed' };
  try {
    return { outputs: runTracker(tracker, inputs) };
  } catch (error) {
    streams.delete(stream);
    return { fault: String(error) };
  }
}

async function work({ job, args }: JobOrder): Promise<void> {
  const report = (message: JobReport): void => parentPort?.postMessage(message);
  let reported = 0;
  const run = await JOBS[job]();
  const result = await run(args as never, (progress) => {
    if (progress - reported >= PROGRESS_STEP) report({ progress: (reported = progress) });
  });
  report({ result });
}

// A job that fails takes its worker with it, and the pool hears why.
if (workerData) void work(workerData as JobOrder);

parentPort?.on('message', (request: Request) => {
  switch (request.type) {
    case 'open':
      streams.set(request.stream, create(request.tracker, request.options));
      break;
    case 'push':
      parentPort?.postMessage(push(request.stream, request.inputs));
      break;
    case 'close':
      streams.delete(request.stream);
      break;
  }
});
