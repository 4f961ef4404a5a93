import type { Log } from './log';

/** The time of its first reading, if it has any. */
export async function startOf(log: Log): Promise<number | undefined> {
  // Any range will do for times.
  for await (const [first] of log.read({ rangeM: 1 })) return first.timeS;
  return undefined;
}

/**
 * Whether two logs' times can be taken as they stand. A Ping Viewer or a dataflash log counts from
 * its own start, which only a table that was made for it shares.
 */
export async function shareClock(sonar: Log, navigation: Log): Promise<boolean> {
  const hasOwnClock = [sonar, navigation].some(({ format }) => format.clock !== undefined);
  if (hasOwnClock && navigation.format.id !== 'navigation-table') return false;
  const [sonarS, navigationS] = [await startOf(sonar), await startOf(navigation)];
  if (sonarS === undefined || navigationS === undefined) return true;
  return sonarS < navigationS ? lastsUntil(sonar, navigationS) : lastsUntil(navigation, sonarS);
}

async function lastsUntil(log: Log, untilS: number): Promise<boolean> {
  for await (const batch of log.read({ rangeM: 1 }))
    if (batch.some(({ timeS }) => timeS >= untilS)) return true;
  return false;
}
