import type { Download } from '../../electron/contract/review';
import { ask } from './connection';

/** Long enough for a person to answer the question of where to save it. */
const KEEP_MS = 10 * 60_000;

export async function fetchDownload({ download, sizeBytes }: Download, type = ''): Promise<Blob> {
  const parts: Blob[] = [];
  for (let offset = 0; offset < sizeBytes;) {
    const bytes = await ask('window.download', { download, offset });
    if (bytes.length === 0) throw new Error('The file changed while it was being fetched.');
    parts.push(new Blob([bytes.slice()]));
    offset += bytes.length;
  }
  return new Blob(parts, { type });
}

/** Hands a file that the topside has made to the browser, or to the desktop's save dialog. */
export async function save(offer: Download): Promise<void> {
  const href = URL.createObjectURL(await fetchDownload(offer));
  Object.assign(document.createElement('a'), { href, download: offer.name }).click();
  setTimeout(URL.revokeObjectURL.bind(URL), KEEP_MS, href);
}
