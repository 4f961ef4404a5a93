import { parentPort } from 'node:worker_threads';
import { runTracker, type Tracker } from '../trackers/tracker';
import { createWallTracker } from '../trackers/wall';
import type { InputOf, OptionsOf, OutputOf, Reply, Request, TrackerName } from './catalogue';

type TrackerOf<Name extends TrackerName> = Tracker<InputOf<Name>, OutputOf<Name>>;

const FACTORIES: { [Name in TrackerName]: (options: OptionsOf<Name>) => TrackerOf<Name> } = {
  wall: createWallTracker,
};

const streams = new Map<number, TrackerOf<TrackerName>>();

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

parentPort?.on('message', (request: Request) => {
  switch (request.type) {
    case 'open':
      streams.set(request.stream, FACTORIES[request.tracker](request.options));
      break;
    case 'push':
      parentPort?.postMessage(push(request.stream, request.inputs));
      break;
    case 'close':
      streams.delete(request.stream);
      break;
  }
});
