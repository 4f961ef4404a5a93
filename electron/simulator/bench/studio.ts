import type { Tracker } from '../../trackers/tracker';

export function createMirrorStudio(options: object): Tracker<object, object> {
  return { step: () => options };
}
