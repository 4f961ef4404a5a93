import type { Frame } from '../../../native-bridge/video/frame';
import type { Tracker } from '../tracker';
export function createNetworkTracker(options: object): Tracker<Frame, object> {
  return { step: () => options };
}
export function createNodeDetector(options: object): Tracker<Frame, object> {
  return { step: () => options };
}
