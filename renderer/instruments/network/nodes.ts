import type { MoteHealth } from '../../../electron/contract/network-setup';
import type { SampleOf } from '../../../electron/contract/samples';
import { lengthText, type LengthUnit } from '../../../electron/derived/units';
import { STATUSES, type Status } from '../tracker-status';

export const NODE_COLUMNS = ['State', 'Loss', 'Clock error', 'Energy'] as const;

type Marker = SampleOf<'marker'> | undefined;

export function markerStatusOf(marker: Marker, unit: LengthUnit): Status {
  if (!marker) return { ...STATUSES.searching, word: 'Not running' };
  const status = STATUSES[marker.status];
  if (!('covarianceM2' in marker)) return status;
  const [[north], [, east]] = marker.covarianceM2;
  return { ...status, word: `${status.word} ± ${lengthText(2 * Math.sqrt(north + east), unit)}` };
}

/** A row for each camera that is placed, and for each mote that is heard. */
export function nodesOf(
  placed: readonly string[],
  motes: readonly MoteHealth[],
  marker: Marker,
): { id: string; cells: string[] }[] {
  return [...new Set([...placed, ...motes.map(({ id }) => id)])].map((id) => {
    const mote: Partial<MoteHealth> = motes.find((each) => each.id === id) ?? {};
    const { loss, clockErrorS, battery, isOn = marker?.camerasOn.includes(id) } = mote;
    const power = isOn === undefined ? '–' : isOn ? '● on' : '○ off';
    const clock = clockErrorS === undefined ? '–' : `${(1000 * clockErrorS).toFixed(1)} ms`;
    const cells = [placed.includes(id) ? power : '▲ not placed', percent(loss), clock];
    return { id, cells: [...cells, percent(battery)] };
  });
}

function percent(share?: number): string {
  return share === undefined ? '–' : `${Math.round(100 * share)} %`;
}
