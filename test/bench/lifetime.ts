// Stands in for vitest, so that benchmarks can use the tests' folders, cables and servers.
import { setTimeout as sleep } from 'node:timers/promises';

const cleanUps = [];

export const onTestFinished = (cleanUp) => void cleanUps.push(cleanUp);

export async function finish() {
  while (cleanUps.length > 0) await cleanUps.pop()();
}

export async function waitUntil(isSo, { timeout = 60_000 } = {}) {
  const startMs = performance.now();
  while (!isSo()) {
    if (performance.now() - startMs > timeout) throw new Error(`It never came true: ${isSo}`);
    await sleep(2);
  }
}

export const vi = { waitUntil };

/** A benchmark cannot be skipped. */
export const TestRunner = { getCurrentTest: () => undefined };
