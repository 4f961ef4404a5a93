import type { Recogniser } from '../format';
import { recogniseNmea } from './nmea';
import { recogniseTlog } from './tlog';

export const VEHICLE_LOGS: readonly Recogniser[] = [recogniseTlog, recogniseNmea];
