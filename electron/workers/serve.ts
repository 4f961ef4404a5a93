import { setPriority } from 'node:os';
import { listenToParent } from '../../native-bridge/processes/parent';
import { runTracker, type Tracker } from '../trackers/tracker';
import type { BatchTracker } from './catalogue';
import { inTurn } from './in-turn';
import type { Reply, Request } from './protocol';

type AnyTracker = Tracker<unknown, unknown> | BatchTracker<unknown, unknown>;
type Loaders<Loaded> = Readonly<Partial<Record<string, () => Promise<Loaded>>>>;

export interface Catalogue {
  readonly trackers: Loaders<(options: never) => AnyTracker | Promise<AnyTracker>>;
  readonly jobs: Loaders<(args: never, onProgress: (progress: number) => void) => unknown>;
  /** The trackers that keep their full priority. */
  readonly urgent: readonly string[];
}

const PROGRESS_STEP = 0.01;
/** A tracker gives way only a little, so that a busy window cannot starve it. */
const NICENESS = { tracker: 4, job: 10 } as const;

/** Makes this process the worker for the tracker or job that its command line names. */
export function servePool({ trackers, jobs, urgent }: Catalogue): void {
  const [kind, name] = process.argv.slice(2);
  if (kind === 'job') giveWay(NICENESS.job);
  else if (!urgent.includes(name)) giveWay(NICENESS.tracker);

  const queue = inTurn();
  const reply: (message: Reply) => void = listenToParent((request: Request) => {
    queue(() => obey(request)).catch(fail);
  });
  let tracker: AnyTracker | undefined;

  function fail(error: unknown): void {
    const { message, code }: NodeJS.ErrnoException =
      error instanceof Error ? error : new Error(String(error));
    reply({ type: 'fault', message, code });
  }
  process.on('uncaughtException', fail);

  function load<Loaded>(loaders: Loaders<Loaded>): Promise<Loaded> {
    return loaders[name]?.() ?? Promise.reject(new Error(`there is no ${kind} called ${name}`));
  }

  async function obey(request: Request): Promise<void> {
    switch (request.type) {
      case 'open':
        tracker = await (await load(trackers))(request.options as never);
        return;
      case 'push': {
        if (!tracker) return;
        const { inputs } = request;
        const outputs =
          'stepAll' in tracker ? await tracker.stepAll(inputs) : runTracker(tracker, inputs);
        reply({ type: 'outputs', outputs });
        return;
      }
      case 'run': {
        let reported = 0;
        const run = await load(jobs);
        const result = await run(request.args as never, (progress) => {
          if (progress - reported < PROGRESS_STEP) return;
          reply({ type: 'progress', progress: (reported = progress) });
        });
        reply({ type: 'result', result });
      }
    }
  }
}

function giveWay(niceness: number): void {
  try {
    setPriority(niceness);
  } catch {
    // It is lower than that already.
  }
}
