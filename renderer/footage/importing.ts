import { computed, reactive, watch } from 'vue';
import type { FootageOptions, Pin, PartChoice } from '../../electron/contract/footage';
import { isVideoName } from '../../electron/derived/video-names';
import { screen } from '../shell/screens';
import { order, state } from '../topside/connection';
import { cancelSending, sendFootage, sending } from './sending';

/** A part's fields, which may be half filled. */
export interface PartForm extends Omit<PartChoice, 'pin'>, Partial<Pin> {}

interface Form extends Partial<Omit<FootageOptions, 'offsets'>> {
  name: string;
  poolLevelM?: number;
  parts: PartForm[];
}

const emptyForm = (): Form => ({
  leanRad: 0,
  tiltRad: 0,
  rangeM: undefined,
  name: '',
  poolLevelM: undefined,
  parts: [],
});

/** It outlives the screen, so that the user can look at another meanwhile. */
export const form = reactive(emptyForm());

export const isImporting = computed(
  () => state.footage.files.length > 0 || sending.value !== undefined,
);
export const isBusy = computed(
  () => state.footage.job.phase === 'running' || sending.value !== undefined,
);

/** Whether the draft was made with other figures than the form now has. */
export const isDraftStale = computed(() => {
  const options = state.footage.draft?.options;
  return (['leanRad', 'tiltRad', 'rangeM'] as const).some((name) => options?.[name] !== form[name]);
});

export function isFootage(files: readonly File[]): boolean {
  return (
    screen.value === 'Import' ||
    files.some(({ name, type }) => type.startsWith('video/') || isVideoName(name))
  );
}

export function importFootage(files: readonly File[]): void {
  screen.value = 'Import';
  void sendFootage(files);
}

export function follow(offsets = state.footage.draft?.options.offsets ?? []): void {
  const { leanRad = 0, tiltRad = 0, rangeM } = form;
  order('footage.place', { leanRad, tiltRad, rangeM, offsets });
}

/** Without an offset, the log is matched by its motion again. */
export function setOffset(name: string, offsetS: number | undefined): void {
  const others = state.footage.draft?.options.offsets.filter((each) => each.name !== name) ?? [];
  follow(offsetS === undefined ? others : [...others, { name, offsetS }]);
}

export function finish(): void {
  const parts = form.parts.map(({ standOffM, length, stationM, depthM }) => ({
    standOffM,
    length,
    pin: (stationM ?? depthM) === undefined ? undefined : { stationM: stationM ?? 0, depthM },
  }));
  // What is reactive cannot cross to the desktop shell.
  const plain = JSON.parse(JSON.stringify(parts)) as PartChoice[];
  order('footage.finish', { name: form.name, poolLevelM: form.poolLevelM, parts: plain });
}

export function discard(): void {
  cancelSending();
  order('footage.discard', {});
}

watch(isImporting, (is) => is || Object.assign(form, emptyForm()));

/** What was typed for a part is kept for as long as the draft has the same parts. */
let partsKey = '';
watch(
  () => state.footage.draft,
  (draft) => {
    if (!draft) return;
    const { leanRad, tiltRad, rangeM } = draft.options;
    const key = JSON.stringify(draft.parts.map(({ spansS }) => spansS));
    if (key !== partsKey || form.parts.length === 0) form.parts = draft.parts.map(() => ({}));
    partsKey = key;
    Object.assign(form, { leanRad, tiltRad, rangeM });
    form.name ||= draft.videos[0].name
      .replace(/\.[^.]*$/, '')
      .replace(/[/\\:*?"<>|]/g, '-')
      .slice(0, 80);
  },
  { flush: 'sync' },
);

watch(
  () => state.footage.job.phase,
  (phase, before) => {
    const isMade = phase === 'done' && before === 'running' && state.footage.task === 'writing';
    if (isMade && screen.value === 'Import') screen.value = 'Findings';
  },
);
