import { VEHICLE_MODES, type PilotMode, type PilotState } from '../../electron/contract/piloting';
import type { Place } from '../../electron/contract/place';
import type { KeyFocus } from './input/focus';

/** A few words over the picture, where the pilot is looking. */
export interface Cue {
  readonly name: string;
  readonly text: string;
  readonly tone: 'good' | 'info' | 'warning';
}

export interface CueSources {
  readonly pilot: Pick<PilotState, 'mode' | 'input'>;
  readonly hasControl: boolean;
  readonly hasPad: boolean;
  readonly isArmed: boolean;
  readonly focus: KeyFocus;
  readonly vehicleMode?: string;
  readonly advice?: NonNullable<Place['camera']>['advice'];
}

const ASSISTANCE: Record<PilotMode['name'], string | undefined> = {
  manual: undefined,
  'wall hold': '● Holding the wall',
  survey: '● Flying the survey',
  'follow pipe': '● Following the pipe',
};

export function cuesOf(sources: CueSources): Cue[] {
  const { pilot, vehicleMode, advice } = sources;
  const isOddMode = vehicleMode && !VEHICLE_MODES.some((mode) => mode === vehicleMode);
  const cue = (name: string, tone: Cue['tone'], text: string | undefined): Cue[] =>
    text ? [{ name, tone, text }] : [];
  return [
    ...cue('Assistance', 'good', ASSISTANCE[pilot.mode.name]),
    ...cue('Vehicle mode', 'warning', isOddMode ? `▲ In ${vehicleMode} mode` : undefined),
    ...cue('Input', 'warning', inputTrouble(sources)),
    ...cue('Advice', 'info', advice && `Go ${advice}`),
  ];
}

/** Why the sticks or the keys would do nothing. */
function inputTrouble({
  pilot,
  hasControl,
  hasPad,
  isArmed,
  focus,
}: CueSources): string | undefined {
  if (!hasControl) return '▲ Watching only';
  if (!isArmed) return undefined;
  if (focus === 'field') return '▲ Typing: the flight keys are off until Enter';
  if (focus === 'elsewhere' && !hasPad) return '▲ Click this window for the flight keys';
  return pilot.input === 'must centre' ? '▲ Centre the sticks' : undefined;
}

/** What is wrong, without the advice that follows it. */
export function headlineOf(alarmText: string): string {
  return alarmText.split(/\.(?:\s|$)/)[0];
}
