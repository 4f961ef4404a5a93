/** What the pool runs: a process for one tracker or one job. */
import { bindSharpToItsOwnGlib } from '../../native-bridge/video/own-glib';
import { servePool } from '../workers/serve';
import { JOBS } from './jobs';
import { TRACKERS, URGENT } from './trackers';

bindSharpToItsOwnGlib();
servePool({ trackers: TRACKERS, jobs: JOBS, urgent: URGENT });
