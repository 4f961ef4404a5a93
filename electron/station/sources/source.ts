import type { Clock } from '../../../native-bridge/clock';
import type { WorkerPool } from '../../workers/pool';
import type { Alarms } from '../alarms';
import type { Board } from '../board';

/** The parts of the station that a source works with. */
export interface Services {
  readonly board: Board;
  readonly alarms: Alarms;
  readonly pool: WorkerPool;
  readonly clock: Clock;
}

/** Whatever is filling the board: one at a time. */
export interface Source {
  start(): void;
  /** Once this has been called, it touches the board no more. */
  stop(): Promise<void>;
}
