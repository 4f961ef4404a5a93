import { watch } from 'vue';
import type { ExportFormat } from '../../electron/contract/report';
import { ask, order, showRefusal, state } from '../topside/connection';
import { save } from '../topside/download';

/** Only the window that asked saves the result. */
let isAwaited = false;

export function exportAs(format: ExportFormat): void {
  isAwaited = true;
  order('report.export', { format });
}

watch(
  () => state.making.export.phase,
  (phase) => {
    if (phase !== 'done' || !isAwaited) return;
    isAwaited = false;
    saveAll().catch(showRefusal);
  },
  { flush: 'sync' },
);

async function saveAll(): Promise<void> {
  for (const offer of await ask('report.fetch', {})) await save(offer);
}
