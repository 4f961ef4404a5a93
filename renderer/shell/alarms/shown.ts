import { computed } from 'vue';
import type { Alarm, BacklogState } from '../../../electron/contract/state';
import { bytesText } from '../../../electron/derived/units';
import { isSilent, order, refusal, state } from '../../topside/connection';

export interface ShownAlarm extends Alarm {
  /** Absent for one that stays until its cause is mended. */
  readonly dismiss?: () => void;
}

export const BACKLOG = 'window: backlog';
export const STALE_COVERAGE = 'window: coverage';

const SILENCE: ShownAlarm = {
  cause: 'window: silence',
  level: 'danger',
  text: 'The topside is not answering, so nothing here is current. If it has been restarted, open the new address that it printed.',
};

/** The topside's alarms and the window's own. Dangers come first, and then a refused command. */
export const shownAlarms = computed((): ShownAlarm[] => {
  const all = [
    ...(isSilent.value ? [SILENCE] : []),
    ...(refusal.value ? [refused(refusal.value)] : []),
    ...state.alarms.map(raised),
    ...(state.backlog ? [unwritten(state.backlog)] : []),
    ...(state.isCoverageCurrent ? [] : [staleCoverage()]),
  ];
  return all.sort((a, b) => Number(b.level === 'danger') - Number(a.level === 'danger'));
});

export const dangers = computed(() => shownAlarms.value.filter(({ level }) => level === 'danger'));

function raised(alarm: Alarm): ShownAlarm {
  const dismiss = (): void => {
    order('window.dismissAlarm', { cause: alarm.cause });
  };
  return { ...alarm, dismiss };
}

function refused(text: string): ShownAlarm {
  return { cause: 'window: refusal', level: 'warning', text, dismiss: () => (refusal.value = '') };
}

function unwritten({ dives }: BacklogState): ShownAlarm {
  const size = bytesText(dives.reduce((sum, { bytes }) => sum + bytes, 0));
  const which = dives.length === 1 ? 'a dive' : `${dives.length} dives`;
  const [{ fault, path }] = dives;
  const text = `${size} of ${which} is only in memory: ${fault}. Keep Forebay open. Make room for ${path}, or save it on another disk.`;
  return { cause: BACKLOG, level: 'danger', text };
}

function staleCoverage(): ShownAlarm {
  const text =
    state.coverageRebuild.phase === 'running'
      ? 'Coverage is being built again from the recordings.'
      : 'Coverage is incomplete until it is built again from the recordings.';
  return { cause: STALE_COVERAGE, level: 'warning', text };
}
