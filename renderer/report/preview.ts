import { onUnmounted, ref, shallowRef, watch, type Ref } from 'vue';
import type { Edition } from '../../electron/contract/revision';
import { order, state } from '../topside/connection';

/** The preview follows the form, once typing has stopped for this long. */
const SETTLE_MS = 1200;

export interface Preview {
  /** Of the last that was made. It stays on show while the next is being set. */
  readonly address: Ref<string | undefined>;
  readonly edition: Ref<Edition | undefined>;
}

/** Keeps a preview up to date. Each new one opens at the chapter that `anchor` names. */
export function usePreview(anchor: () => string): Preview {
  const [address, edition] = [ref<string>(), shallowRef<Edition>()];
  let timer: number | undefined;
  const remake = (afterMs: number): void => {
    clearTimeout(timer);
    timer = setTimeout(order, afterMs, 'report.preview', {});
  };

  watch(
    () => JSON.stringify([state.inspection.report, state.findings, state.mosaic?.builtAt]),
    (_, before) => {
      remake(before === undefined ? 0 : SETTLE_MS);
    },
    { immediate: true },
  );
  watch(
    () => state.making.preview,
    (job, before) => {
      if (job.phase !== 'done' || before.phase === 'done') return;
      address.value = `${state.filesUrl}preview?${job.result.serial}#${anchor()}`;
      edition.value = job.result.edition;
    },
    { flush: 'sync' },
  );
  watch(
    () => state.making.issue,
    (job, before) => {
      if (job.phase !== 'done' || before.phase === 'done') return;
      edition.value = job.result.edition;
      remake(0);
    },
    { flush: 'sync' },
  );
  onUnmounted(() => {
    clearTimeout(timer);
  });
  return { address, edition };
}
