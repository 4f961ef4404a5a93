import type { Recogniser } from '../format';

export const VEHICLE_LOGS: readonly Recogniser[] = [];
