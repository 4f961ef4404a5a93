import type { Recogniser } from '../format';

export const DVL_LOGS: readonly Recogniser[] = [];
