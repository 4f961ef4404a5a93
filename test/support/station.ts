import { onTestFinished } from 'vitest';
import { Station } from '../../electron/station/station';
import { WORKER } from './built';
import { scratchFolder } from './scratch';

export async function openStation(home = scratchFolder()) {
  const station = await Station.open({ home, workerScript: WORKER });
  onTestFinished(() => station.close());
  return station;
}

/** A window without the pictures: it keeps what the station sends, and asks things of it. */
export function windowOn(station) {
  const replies = new Map();
  let count = 0;
  const window = {
    state: {},
    samples: [],
    all: (kind) => window.samples.filter((sample) => sample.kind === kind),
    async ask(command, args = {}) {
      const id = ++count;
      await window.connection.receive({ id, command, args });
      const { type, result, reason } = replies.get(id);
      if (type === 'refusal') throw new Error(reason);
      return result;
    },
    async upload(name, content) {
      const upload = await window.ask('window.beginUpload', { name });
      await window.ask('window.upload', { upload, bytes: Buffer.from(content) });
      return upload;
    },
  };
  window.connection = station.connect((message) => {
    if (message.type === 'state') Object.assign(window.state, message.state);
    else if (message.type !== 'feed') replies.set(message.id, message);
    else if (message.isFresh) window.samples = [...message.samples];
    else window.samples.push(...message.samples);
  });
  return window;
}
