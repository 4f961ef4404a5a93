import { CHUNK_BYTES } from '../../electron/contract/messages';
import { ask } from './connection';

/** Sends a file's bytes to an upload that has been begun, yielding how many have gone. */
export async function* sendFile(upload: number, file: File): AsyncGenerator<number, void> {
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    yield at;
    const chunk = await file
      .slice(at, at + CHUNK_BYTES)
      .arrayBuffer()
      .catch((cause: unknown) => {
        throw new Error(`${file.name} cannot be read: it is a folder, or it has changed.`, {
          cause,
        });
      });
    await ask('window.upload', { upload, bytes: new Uint8Array(chunk) });
  }
}

/** For a small file, which needs no progress. */
export async function uploadFile(file: File): Promise<number> {
  const upload = await ask('window.beginUpload', { name: file.name });
  const sending = sendFile(upload, file);
  while (!(await sending.next()).done);
  return upload;
}
