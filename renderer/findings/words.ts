import type { Finding, Mark, Shot } from '../../electron/contract/finding';
import { placeOf } from '../../electron/derived/finding-place';
import { DIMENSIONS, measure, sizesOf, sizeText } from '../../electron/derived/measuring';
import { stationText } from '../../electron/derived/units';
import { isCrossed } from '../../electron/geometry/outline';
import { state, unit } from '../topside/connection';

export function placeWords(finding: Finding): string {
  const { station, elevation } = placeOf(finding);
  const notation = state.inspection.site?.notation ?? 'plain';
  const along = station ? stationText(station.valueM, unit.value, notation, 1) : 'unknown';
  const up = elevation ? (elevation.valueM * unit.value.perM).toFixed(1) : 'unknown';
  return `station ${along}, elevation ${up}`;
}

/** Its size, or why it has none. */
export function markWords(mark: Mark, shot: Shot): string {
  if (mark.kind === 'sketch') return '';
  const size = measure(mark, shot);
  if (size) return sizeText(size, mark.kind, state.preferences.units);
  return mark.kind === 'area' && isCrossed(mark.points) ? 'crosses itself' : 'cannot be measured';
}

export function sizeWords(finding: Finding): string[] {
  const sizes = sizesOf(finding);
  return DIMENSIONS.flatMap((dimension) => {
    const size = sizes[dimension];
    return size ? [`${dimension} ${sizeText(size, dimension, state.preferences.units)}`] : [];
  });
}
