import { decode, encode } from '@msgpack/msgpack';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** A window without the pictures, on a topside in another process. */
export async function socketWindow(url, onSample = () => {}) {
  const { host, hash } = new URL(url);
  const socket = new WebSocket(`ws://${host}/station?token=${hash.slice(1)}`);
  const waiting = new Map();
  let count = 0;
  const window = {
    state: {},
    nowS: 0,
    ask(command, args = {}) {
      socket.send(encode({ id: ++count, command, args }), () => {});
      return new Promise((resolve, reject) => waiting.set(count, { resolve, reject }));
    },
  };
  socket
    .on('error', () => {})
    .on('message', (bytes) => {
      const message = decode(bytes);
      if (message.type === 'state') Object.assign(window.state, message.state);
      else if (message.type === 'result') waiting.get(message.id).resolve(message.result);
      else if (message.type === 'refusal')
        waiting.get(message.id).reject(new Error(message.reason));
      else if (message.stage === 'live') window.nowS = message.nowS;
      for (const sample of message.samples ?? []) onSample(sample);
    });
  await once(socket, 'open');
  const receipts = setInterval(() => window.ask('window.keepUp'), 500);
  onTestFinished(() => (clearInterval(receipts), socket.terminate()));
  return window;
}
