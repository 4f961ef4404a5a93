import fc from 'fast-check';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { framed, readFramed } from '../../../native-bridge/processes/framing';
import { afterWaiting } from '../../../native-bridge/processes/patience';

test('messages arrive whole however their bytes are split', () => {
  const message = fc.oneof(fc.uint8Array(), fc.float64Array(), fc.string());
  fc.assert(
    fc.property(fc.array(message), fc.integer({ min: 1, max: 99 }), (sent, size) => {
      const [socket, heard] = [new PassThrough(), []];
      readFramed(socket, (each) => heard.push(each));
      const bytes = Buffer.concat(sent.flatMap(framed));
      for (let at = 0; at < bytes.length; at += size)
        socket.emit('data', bytes.subarray(at, at + size));
      expect(heard).toEqual(sent);
    }),
  );
});

test('a garbled message closes its channel, and throws nowhere', async () => {
  const [socket, onMessage] = [new PassThrough(), vi.fn()];
  readFramed(socket, onMessage);
  socket.write(Buffer.from([0, 0, 0, 2, 9, 9]));
  await once(socket, 'close');
  expect(onMessage).not.toHaveBeenCalled();
});

test('patience is not spent while this process is stalled, as by Ctrl-Z or sleep', async () => {
  const onSpent = vi.fn();
  afterWaiting(100, onSpent);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  await sleep(1);
  await sleep(1);
  expect(onSpent).not.toHaveBeenCalled();
  await expect.poll(() => onSpent.mock.calls).toHaveLength(1);
});
