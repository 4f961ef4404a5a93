import { TestRunner } from 'vitest';

/** Ends the test as skipped, with its reason, on a computer that lacks something. */
export function needs(isThere, what) {
  if (isThere) return;
  TestRunner.getCurrentTest()?.context.skip(`needs ${what}`);
  throw new Error(`This needs ${what}.`);
}
