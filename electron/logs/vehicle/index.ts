import type { Recogniser } from '../format';
import { recogniseDataflash } from './dataflash';
import { recogniseNmea } from './nmea';
import { recogniseSubtitles } from './subtitles';
import { recogniseTlog } from './tlog';

export const VEHICLE_LOGS: readonly Recogniser[] = [
  recogniseDataflash,
  recogniseSubtitles,
  recogniseTlog,
  recogniseNmea,
];
