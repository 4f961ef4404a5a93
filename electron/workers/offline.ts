import type { InputOf, OutputOf, TrackerName } from './catalogue';
import type { TrackerStream } from './pool';

/** Runs a tracker over a whole input, reading each batch while the worker is on the one before. */
export async function* trackAll<Name extends TrackerName>(
  tracker: TrackerStream<Name>,
  batches: AsyncIterable<readonly InputOf<Name>[]>,
): AsyncGenerator<OutputOf<Name>[], void> {
  let pending: Promise<OutputOf<Name>[]> | undefined;
  try {
    for await (const batch of batches) {
      const previous = pending;
      pending = tracker.push(batch);
      // A fault is thrown where the batch is awaited, and must not count as unhandled before then.
      pending.catch(() => undefined);
      if (previous) yield await previous;
    }
    if (pending) yield await pending;
  } finally {
    tracker.close();
  }
}
