import type { Recogniser } from '../format';
import { recogniseArgonaut } from './argonaut';
import {
  recognisePd0,
  recognisePd6,
  recogniseWaterLinkedJson,
  recogniseWaterLinkedSerial,
} from './captures';
import { recogniseGironaGps } from './girona-gps';

export const DVL_LOGS: readonly Recogniser[] = [
  recognisePd0,
  recogniseWaterLinkedJson,
  recogniseWaterLinkedSerial,
  recognisePd6,
  recogniseArgonaut,
  recogniseGironaGps,
];
