import type { TopsideState } from '../../electron/contract/state';

export interface Badge {
  readonly word: string;
  readonly detail: string;
  readonly tone: string;
}

export const NO_STATION: Badge = { word: 'No station', detail: '', tone: 'danger' };
const IDLE: Badge = { word: 'Idle', detail: '', tone: 'quiet' };

export function diveBadge({ dive, profiles }: TopsideState): Badge {
  switch (dive.kind) {
    case 'live':
      return { word: 'Live', detail: profiles[0].name, tone: 'good' };
    case 'simulated':
      return { word: 'Simulated', detail: 'No real vehicle', tone: 'info' };
    case 'none':
      return IDLE;
  }
}

export function benchBadge({ bench }: TopsideState): Badge {
  switch (bench.source) {
    case 'live':
      return { word: 'Live', detail: 'The sensor on the bench', tone: 'good' };
    case 'simulated':
      return { word: 'Simulated', detail: 'No real robot', tone: 'info' };
    case 'none':
      return IDLE;
  }
}

export function inspectionBadge({ inspection: { name, isSimulated } }: TopsideState): Badge {
  return isSimulated
    ? { word: 'Simulated', detail: name, tone: 'info' }
    : { word: 'Inspection', detail: name, tone: 'quiet' };
}

export function replayBadge({ replay }: TopsideState): Badge {
  if (replay.kind === 'none') return { ...IDLE, word: 'No replay' };
  const note = replay.kind === 'log' ? replay.format : replay.isSimulated ? 'simulated' : 'real';
  const isFiled = replay.kind === 'recording' && replay.inspection !== undefined;
  const name = isFiled
    ? new Date(replay.startedMs).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })
    : replay.name;
  return { word: 'Replay', detail: `${name} (${note})`, tone: 'warning' };
}
