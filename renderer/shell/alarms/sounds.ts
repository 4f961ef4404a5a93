import { watch } from 'vue';
import type { Alarm } from '../../../electron/contract/state';
import { isSilent, state } from '../../topside/connection';

/** Told apart by ear: danger is three high pips, and a warning two falling notes. */
const TUNES: Record<Alarm['level'], readonly number[]> = {
  danger: [1320, 1320, 1320],
  warning: [880, 660],
};
const NOTE_S = 0.16;
/** Danger sounds again until it is dismissed or over. */
const REPEAT_MS = 10_000;

let audio: AudioContext | undefined;

export function startAlarmSounds(): void {
  const causesOf = (alarms: readonly Alarm[]): string[] =>
    alarms.map(({ cause, level }) => `${level} ${cause}`);
  watch(
    () => state.alarms,
    (alarms, before) => {
      const known = causesOf(before);
      const fresh = alarms.find((alarm) => !known.includes(causesOf([alarm])[0]));
      if (fresh) sound(fresh.level);
    },
    { flush: 'sync' },
  );
  watch(isSilent, (is) => {
    if (is) sound('danger');
  });
  setInterval(() => {
    if (state.alarms.some(({ level }) => level === 'danger')) sound('danger');
  }, REPEAT_MS);
}

function sound(level: Alarm['level']): void {
  if (state.dive.kind === 'none') return;
  const context = (audio ??= new AudioContext());
  // A browser allows sound only once the page has been touched.
  if (!navigator.userActivation.hasBeenActive && context.state !== 'running') return;
  void context.resume();
  TUNES[level].forEach((frequency, i) => {
    const note = new OscillatorNode(context, { frequency, type: 'triangle' });
    note.connect(new GainNode(context, { gain: 0.4 })).connect(context.destination);
    note.start(context.currentTime + i * NOTE_S);
    note.stop(context.currentTime + (i + 0.7) * NOTE_S);
  });
}
