import { mkdir, mkdtemp, rename } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Topside } from '../../electron/topside/topside';
import { WORKER } from './built';
import { scratchFolder } from './scratch';
import { VIDEO } from './video';

/** Its trash is a folder of its home, so that no test fills the user's. */
async function moveInto(trash, path) {
  await mkdir(trash, { recursive: true });
  await rename(path, join(await mkdtemp(join(trash, 'item')), basename(path)));
}

export async function openTopside(
  home = scratchFolder(),
  moveToTrash = (path) => moveInto(join(home, 'trash'), path),
) {
  const topside = await Topside.open({
    home,
    workerScript: WORKER,
    videoScript: VIDEO,
    moveToTrash,
  });
  onTestFinished(() => topside.close());
  return topside;
}

/** A window without the pictures: it keeps what the topside sends, and asks things of it. */
export function windowOn(topside) {
  const replies = new Map();
  let count = 0;
  const window = {
    state: {},
    live: [],
    replay: [],
    isFrozen: false,
    all: (stage, kind) => window[stage].filter((sample) => sample.kind === kind),
    last: (stage, kind) => window[stage].findLast((sample) => sample.kind === kind),
    async ask(command, args = {}) {
      const id = ++count;
      await window.connection.receive({ id, command, args });
      const { type, result, reason } = replies.get(id) ?? {};
      replies.delete(id);
      if (type === 'refusal') throw new Error(reason);
      return result;
    },
    async upload(name, content) {
      const upload = await window.ask('window.beginUpload', { name });
      const bytes = Buffer.from(content);
      for (let at = 0; at < bytes.length; at += 1e6) {
        await window.ask('window.upload', { upload, bytes: bytes.subarray(at, at + 1e6) });
      }
      return upload;
    },
    async fetch({ download, sizeBytes }) {
      let bytes = Buffer.alloc(0);
      while (bytes.length < sizeBytes) {
        bytes = Buffer.concat([
          bytes,
          await window.ask('window.download', { download, offset: bytes.length }),
        ]);
      }
      return bytes;
    },
  };
  window.connection = topside.connect((message) => {
    if (message.type === 'state') Object.assign(window.state, message.state);
    else if (message.type !== 'feed') replies.set(message.id, message);
    else if (message.isFresh) window[message.stage] = [...message.samples];
    else window[message.stage].push(...message.samples);
  });
  const receipts = setInterval(() => window.isFrozen || window.ask('window.keepUp'), 500);
  onTestFinished(() => clearInterval(receipts));
  return window;
}
