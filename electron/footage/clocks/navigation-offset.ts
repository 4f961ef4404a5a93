import type { NamedFile } from '../../contract/footage';
import { Log, type ReadOptions } from '../../logs/log';
import { echoEvidence } from './echo-evidence';
import { readMotion } from './log-motion';
import { searchOffset, type Found } from './search';

export interface NavigationOrder extends ReadOptions {
  readonly sonar: NamedFile;
  readonly navigation: NamedFile;
  readonly lookRad?: number;
}

/** A job. How far into a navigation log a sonar log begins, by how the wall swings as it turns. */
export async function findNavigationOffset({
  sonar,
  navigation,
  ...options
}: NavigationOrder): Promise<Found> {
  const beams = await readMotion(await Log.open(sonar.path, sonar.name), options);
  const log = await Log.open(navigation.path, navigation.name);
  const { motion, durationS } = await readMotion(log, { ...options, rangeM: 1 });
  return searchOffset(echoEvidence(beams.echoes, motion.heading), -beams.durationS, durationS);
}
