import type { Frame } from '../../../native-bridge/video/frame';
import type { Tracker } from '../tracker';
export function createVesselTracker(options: object): Tracker<Frame, object> {
  return { step: () => options };
}
