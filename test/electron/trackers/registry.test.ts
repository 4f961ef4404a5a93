import { expect, test } from 'vitest';
import { rerunSchema } from '../../../electron/contract/review';
import { CAMERA_TRACKERS } from '../../../electron/contract/vision';
import { SAMPLE_CHANNELS } from '../../../electron/recording/sample-schemas';
import { CAMERA_TASKS, RERUNS } from '../../../electron/trackers/registry';

test('no tracker takes the id of another channel', () => {
  const ids = Object.values(SAMPLE_CHANNELS).map(([id]) => id);
  expect(ids).toEqual([...new Set(ids)]);
});

test('the contract offers every camera task that is registered, and no other', () => {
  expect(Object.keys(CAMERA_TASKS).sort()).toEqual([...CAMERA_TRACKERS].sort());
});

test.each(Object.entries(RERUNS))(
  '%s can be run again: on video, or by itself',
  (tracker, rerun) => {
    const onVideo = rerunSchema.safeParse({ tracker, method: 'default', camera: 'Bow' }).success;
    expect(rerun.start === undefined).toBe(onVideo);
  },
);
