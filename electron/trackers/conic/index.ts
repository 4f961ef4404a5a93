import type { Frame } from '../../../native-bridge/video/frame';
import type { Tracker } from '../tracker';
export function createBearingTracker(options: object): Tracker<Frame, object> {
  return { step: () => options };
}
export function createMountCalibrator(options: object): Tracker<Frame, object> {
  return { step: () => options };
}
