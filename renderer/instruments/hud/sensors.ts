import { MODELS } from '../../../electron/contract/models';
import type { DiveHistory } from '../../topside/dive-history';
import { STATUSES, type Status } from '../tracker-status';
import { wallStatusOf } from '../wall-status';

export interface Sensor extends Status {
  readonly name: string;
}

/** What the vehicle's place is being worked out from, and how each of those is doing. */
export function sensorsOf(dive: DiveHistory, isConnected: boolean, hasWall: boolean): Sensor[] {
  const { settings, place, velocity } = dive.latest;
  const has = (role: string): boolean | undefined =>
    settings?.profile.devices.some(({ model }) => MODELS[model].role === role);
  const sensors: Sensor[] = [];
  if (hasWall && (has('sonar') ?? true)) {
    const { mark, word, tone } = wallStatusOf(dive, isConnected);
    sensors.push({ name: 'Wall', mark, word, tone });
  }
  if (velocity ?? has('dvl')) {
    const lock = dive.fresh('velocity')
      ? { ...STATUSES.tracking, word: 'Locked' }
      : { ...STATUSES.lost, word: 'No lock' };
    sensors.push({ name: 'DVL', ...(isConnected ? lock : STATUSES.stale) });
  }
  if (hasWall && place?.camera) {
    const isCurrent = isConnected && !dive.isStale(place);
    sensors.push({ name: 'Camera', ...STATUSES[isCurrent ? place.camera.status : 'stale'] });
  }
  return sensors;
}
