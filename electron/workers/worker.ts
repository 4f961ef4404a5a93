import { setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { inTurn } from './in-turn';
import { runTracker, type Tracker } from '../trackers/tracker';
import { TRACKERS, type BatchTracker, type Reply, type Request } from './catalogue';
import { JOBS, type JobOrder, type JobReport } from './jobs';

const PROGRESS_STEP = 0.01;
/** A tracker gives way only a little, so that a busy window cannot starve it. */
const NICENESS = { tracker: 4, job: 10 } as const;

/** A tracker, or why there is none. One that throws costs its own stream only. */
const streams = new Map<
  number,
  Tracker<unknown, unknown> | BatchTracker<unknown, unknown> | string
>();

async function obey(request: Request): Promise<Reply | undefined> {
  const { stream } = request;
  try {
    switch (request.type) {
      case 'open': {
        const create = await TRACKERS[request.tracker]();
        streams.set(stream, create(request.options as never));
        return undefined;
      }
      case 'push': {
        const tracker = streams.get(stream) ?? 'the tracker is closed';
        if (typeof tracker === 'string') return { fault: tracker };
        const { inputs } = request;
        return {
          outputs:
            'stepAll' in tracker ? await tracker.stepAll(inputs) : runTracker(tracker, inputs),
        };
      }
      case 'close':
        streams.delete(stream);
        return undefined;
    }
  } catch (error) {
    const fault = error instanceof Error ? error.message : String(error);
    streams.set(stream, fault);
    return request.type === 'push' ? { fault } : undefined;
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

/** To the helm and the urgent trackers. Only Linux gives a thread a priority apart from its process's. */
function giveWay(): void {
  if (parentPort && (process.argv.includes('urgent') || process.platform !== 'linux')) return;
  try {
    setPriority(workerData ? NICENESS.job : NICENESS.tracker);
  } catch {
    // It is lower than that already.
  }
}

giveWay();

// A job that fails takes its worker with it, and the pool hears why.
if (workerData) void work(workerData as JobOrder);

const queue = inTurn();
(parentPort ?? process).on('message', (request: Request) => {
  void queue(async () => {
    const reply = await obey(request);
    if (reply && parentPort) parentPort.postMessage(reply);
    else if (reply) process.send?.(reply);
  });
});
