import type { Clock } from '../../native-bridge/clock';
import type { MoveToTrash } from '../files/trash';
import type { WorkerPool } from '../workers/pool';
import type { Alarms } from './alarms';
import type { Inspections } from './inspections';
import type { Publisher } from './publisher';
import type { Settings } from './settings';

/** What every part of the topside works with. */
export interface Services {
  /** The folder for settings and inspections. */
  readonly home: string;
  readonly workerScript: string;
  readonly videoScript: string;
  readonly publisher: Publisher;
  readonly alarms: Alarms;
  readonly settings: Settings;
  readonly inspections: Inspections;
  readonly pool: WorkerPool;
  readonly clock: Clock;
  readonly moveToTrash: MoveToTrash;
}
