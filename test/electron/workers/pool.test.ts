import { expect, onTestFinished, test, vi } from 'vitest';
import { LiveTracker } from '../../../electron/workers/live';
import { trackAll } from '../../../electron/workers/offline';
import { WorkerPool } from '../../../electron/workers/pool';
import { WORKER } from '../../support/built';
import { descendantsOf, pidOf, processes } from '../../support/processes';
import { scratchFolder } from '../../support/scratch';
import { fly, track } from '../../support/wall-dive';

function poolOf(options) {
  const pool = new WorkerPool(options);
  onTestFinished(() => pool.close());
  return pool;
}

const BEAMS = fly(5)
  .map(({ reading }) => reading)
  .filter(({ kind }) => kind === 'sonar');
const timesOf = (samples) => samples.map(({ timeS }) => timeS);

/** The pool's patience then runs out only when the test says so. */
function holdPatience() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(vi.useRealTimers);
}

function liveOn(pool, options) {
  const [outputs, faults] = [[], []];
  const live = new LiveTracker({
    pool,
    tracker: 'wall',
    options: {},
    maxWaiting: 1e6,
    onOutput: (output) => outputs.push(output),
    onHealth: (fault) => faults.push(fault),
    ...options,
  });
  onTestFinished(() => live.close());
  return { live, outputs, faults };
}

test('live and offline give the numbers that the tracker itself does', async () => {
  const flown = fly(10);
  const readings = flown.map(({ reading }) => reading);
  const direct = track(flown).map(({ estimate }) => estimate);
  const pool = poolOf({ script: WORKER });

  const offline = [];
  const batches = [readings.slice(0, 123), readings.slice(123)];
  for await (const rows of trackAll(pool.open('wall', {}), batches)) offline.push(...rows);
  const { live, outputs } = liveOn(pool);
  for (const reading of readings) {
    live.push(reading);
    await live.settled();
  }
  expect(offline).toEqual(direct);
  expect(outputs).toEqual(direct);
});

test.each([
  ['SIGKILL', 'stopped unexpectedly (SIGKILL)', 0],
  ['SIGSTOP', 'hung', 10_000],
])('%s costs one stream only, is reported, and is recovered from', async (signal, cause, ms) => {
  holdPatience();
  const pool = poolOf({ script: WORKER, patienceMs: 10_000 });
  const { live, outputs, faults } = liveOn(pool);
  live.push(BEAMS[0]);
  const pid = await pidOf('tracker wall');
  const bystander = pool.open('wall', {});
  await live.settled();

  process.kill(pid, signal);
  live.push(BEAMS[1]);
  await vi.advanceTimersByTimeAsync(ms);
  await live.settled();
  live.push(BEAMS[2]);
  await live.settled();

  expect(faults).toEqual([expect.stringContaining(cause)]);
  expect(timesOf(outputs)).toEqual(timesOf([BEAMS[0], BEAMS[2]]));
  expect(await bystander.push(BEAMS)).toHaveLength(BEAMS.length);
  expect(descendantsOf().map((each) => each.pid)).not.toContain(pid);
});

test('offline work waits for a tracker that gets no time for an hour', async () => {
  holdPatience();
  const tracker = poolOf({ script: WORKER }).open('wall', {});
  const pid = await pidOf('tracker wall');
  process.kill(pid, 'SIGSTOP');
  const answer = tracker.push(BEAMS);
  vi.advanceTimersByTime(3_600_000);
  process.kill(pid, 'SIGCONT');
  expect(await answer).toHaveLength(BEAMS.length);
});

test('an output that its reader cannot take is a fault of that stream, and no more', async () => {
  const onOutput = () => {
    throw new Error('It is not a number');
  };
  const { live, faults } = liveOn(poolOf({ script: WORKER }), { onOutput });
  live.push(BEAMS[0]);
  await live.settled();
  expect(faults).toEqual(['It is not a number. It has been restarted.']);
});

test('a tracker that falls behind skips the oldest inputs, and says so', async () => {
  const { live, outputs, faults } = liveOn(poolOf({ script: WORKER }), { maxWaiting: 3 });
  for (const beam of BEAMS.slice(0, 5)) live.push(beam);
  await live.settled();
  expect(timesOf(outputs)).toEqual(timesOf(BEAMS.slice(2, 5)));
  expect(faults[0]).toMatch('cannot keep up');
});

test('a tracker or job that throws, or that does not exist, gives its reason', async () => {
  const pool = poolOf({ script: WORKER });
  await expect(pool.open('kraken', {}).push([])).rejects.toThrow('no tracker called kraken');
  await expect(pool.run('hue', { jpeg: Uint8Array.of(1) })).rejects.toThrow('image format');
});

test('a cancelled job has ended by the time its caller hears, and what it started ends too', async () => {
  const stopper = new AbortController();
  const args = { folder: scratchFolder(), seed: 1, workerScript: WORKER };
  const job = poolOf({ script: WORKER }).run('simulate', args, { signal: stopper.signal });
  const pids = [await pidOf('job simulate'), await pidOf('tracker wall')];
  const running = () => processes().filter(({ pid }) => pids.includes(pid));
  stopper.abort();
  await expect(job).rejects.toThrow('cancelled');
  expect(running().map(({ pid }) => pid)).not.toContain(pids[0]);
  await expect.poll(running).toEqual([]);
});
