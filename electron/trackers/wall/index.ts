import type { Reading } from '../../../native-bridge/readings';
import type { WallEstimate } from '../../contract/estimates';
import type { Tracker } from '../tracker';
import type { WallOptions } from './options';
import { PaperWallTracker } from './paper/tracker';
import { RobustWallTracker } from './robust/tracker';

/** Readings in, one estimate a sonar beam out. */
export function createWallTracker(options: WallOptions = {}): Tracker<Reading, WallEstimate> {
  return options.method === 'paper'
    ? new PaperWallTracker(options)
    : new RobustWallTracker(options);
}
