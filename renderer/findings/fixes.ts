import type { DiveRecord, Fix } from '../../electron/contract/dive-record';
import { stationText } from '../../electron/derived/units';
import { order, state, unit } from '../topside/connection';

/** No station undoes it. */
export function correctFix(
  { recording }: DiveRecord,
  { reset }: Fix,
  stationM: number | null,
): void {
  order('corrections.fix', { recording, reset, stationM });
}

export function stationWords(stationM: number): string {
  const notation = state.inspection.site?.notation ?? 'plain';
  return `${stationText(stationM, unit.value, notation)} ${unit.value.symbol}`;
}
