import type { Frame } from '../../../native-bridge/video/frame';
import type { NetworkEstimate, NetworkInput } from '../../contract/network';
import type { Tracker } from '../tracker';
import { NodeDetector, type Marker, type NodeOptions } from './node/detector';
import type { NetworkOptions } from './options';
import { NetworkTracker } from './tracker';

/** An estimate for each detection and each tick. */
export function createNetworkTracker(
  options: NetworkOptions,
): Tracker<NetworkInput, NetworkEstimate> {
  return new NetworkTracker(options);
}

/** One camera's frames in; the marker out, for each frame that shows it. */
export function createNodeDetector(options: NodeOptions = {}): Tracker<Frame, Marker> {
  return new NodeDetector(options);
}
