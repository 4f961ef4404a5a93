import { shallowRef } from 'vue';
import { ask, order } from '../topside/connection';
import { sendFile } from '../topside/upload';

/** The file that is being copied to the topside, and how far all that were given have got. */
export const sending = shallowRef<{ readonly name: string; readonly progress: number }>();
/** Why some of them were not taken. */
export const faults = shallowRef<readonly string[]>([]);

let waiting: File[] = [];
let bytes = { sent: 0, total: 0 };
/** Counts up at each cancelling, so that a copy that is under way can tell. */
let round = 0;

/** A file that cannot be used costs only itself. */
export async function sendFootage(files: readonly File[]): Promise<void> {
  const isUnderWay = sending.value !== undefined;
  if (!isUnderWay) [bytes, faults.value] = [{ sent: 0, total: 0 }, []];
  waiting.push(...files);
  bytes.total += files.reduce((sum, { size }) => sum + size, 0);
  if (isUnderWay) return;

  const own = round;
  for (let file = waiting.shift(); file; file = waiting.shift()) {
    const fault = await send(file, () => own === round).then(
      () => undefined,
      (error: unknown) => (error as Error).message,
    );
    if (own !== round) return;
    if (fault !== undefined) faults.value = [...faults.value, fault];
    bytes.sent += file.size;
  }
  sending.value = undefined;
}

export function cancelSending(): void {
  round += 1;
  [waiting, sending.value, faults.value] = [[], undefined, []];
}

async function send(file: File, isWanted: () => boolean): Promise<void> {
  const { name, lastModified: modifiedMs } = file;
  const show = (sent: number): void => {
    sending.value = { name, progress: (bytes.sent + sent) / Math.max(1, bytes.total) };
  };
  show(0);
  const upload = await ask('footage.beginUpload', { name });
  try {
    for await (const sent of sendFile(upload, file)) {
      if (!isWanted()) return;
      show(sent);
    }
    if (isWanted()) await ask('footage.add', { upload, modifiedMs });
  } finally {
    // It does nothing to a file that the import has taken over.
    order('window.discardUpload', { upload });
  }
}
