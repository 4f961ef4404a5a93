import type { ClockMatch } from '../../contract/footage';
import type { DiveLogs } from '../../logs/dive-logs';
import { shareClock } from '../../logs/shared-clock';
import type { WorkerPool } from '../../workers/pool';
import type { JobControl } from '../../workers/run-job';
import type { NavigationOrder } from './navigation-offset';

/** Puts a navigation log on its sonar log's clock, unless it is on it already. */
export async function matchNavigation(
  logs: DiveLogs,
  pool: WorkerPool,
  {
    offsetS,
    ...options
  }: Omit<NavigationOrder, 'sonar' | 'navigation'> & Partial<Pick<ClockMatch, 'offsetS'>>,
  control?: JobControl,
): Promise<void> {
  const { sonar, navigation } = logs;
  if (!navigation) return;
  const { name, path } = navigation;
  if (offsetS !== undefined) logs.match = { name, offsetS, grade: 'given' };
  else if (!(await shareClock(sonar, navigation))) {
    const files = { sonar: { name: sonar.name, path: sonar.path }, navigation: { name, path } };
    logs.match = {
      name,
      ...(await pool.run('navigationOffset', { ...files, ...options }, control)),
    };
  }
}
