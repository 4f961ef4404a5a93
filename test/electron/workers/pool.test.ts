import { expect, onTestFinished, test } from 'vitest';
import { LiveTracker } from '../../../electron/workers/live';
import { trackAll } from '../../../electron/workers/offline';
import { WorkerPool } from '../../../electron/workers/pool';
import { WORKER } from '../../support/built';
import { scratchFile } from '../../support/scratch';
import { fly, track } from '../../support/wall-dive';

function poolOf(options) {
  const pool = new WorkerPool(options);
  onTestFinished(() => pool.close());
  return pool;
}

/** Echoes its inputs, unless one tells it to misbehave. */
const unreliableWorker = () =>
  scratchFile(
    `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ type, inputs }) => {
      if (type !== 'push') return;
      if (inputs.includes('crash')) throw new Error('out of luck');
      while (inputs.includes('hang'));
      parentPort.postMessage({ outputs: inputs });
    });`,
    'worker.cjs',
  );

function liveOn(pool, maxWaiting = 1e6) {
  const [outputs, faults] = [[], []];
  const live = new LiveTracker({
    pool,
    tracker: 'wall',
    options: {},
    maxWaiting,
    onOutput: (output) => outputs.push(output),
    onHealth: (fault) => faults.push(fault),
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
  ['crash', 'crashed: out of luck'],
  ['hang', 'hung'],
])('a %s costs one stream only, is reported, and is recovered from', async (mishap, cause) => {
  const pool = poolOf({ script: unreliableWorker(), size: 2, patienceMs: 2000 });
  const bystander = pool.open('wall', {});
  const { live, outputs, faults } = liveOn(pool);
  live.push(mishap);
  await live.settled();
  live.push('after');
  await live.settled();

  expect(faults).toEqual([expect.stringContaining(cause)]);
  expect(outputs).toEqual(['after']);
  expect(await bystander.push(['still here'])).toEqual(['still here']);
});

test('a tracker that falls behind skips the oldest inputs, and says so', async () => {
  const { live, outputs, faults } = liveOn(poolOf({ script: unreliableWorker() }), 3);
  for (const input of [1, 2, 3, 4, 5]) live.push(input);
  await live.settled();
  expect(outputs).toEqual([3, 4, 5]);
  expect(faults[0]).toMatch('cannot keep up');
});
