import { setTimeout as sleep } from 'node:timers/promises';
import { openBrowser } from '../support/browser';
import { serve } from '../support/built';

const [SETTLED_MINUTES, MINUTES] = [3, 23];

/** The demo's pilot screen. Its histories have filled by the first reading. */
export async function rows() {
  const page = await openBrowser();
  await page.goto((await serve(['--demo'])).url);
  await page.getByRole('status', { name: 'Wall status' }).getByText('Tracking').waitFor();
  const inspector = await page.context().newCDPSession(page);
  async function usage() {
    await inspector.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await inspector.send('Runtime.getHeapUsage');
    const { nodes } = await inspector.send('Memory.getDOMCounters');
    return { megabytes: (usedSize + backingStorageSize) / 1e6, nodes };
  }

  await sleep(60_000 * SETTLED_MINUTES);
  const before = await usage();
  await sleep(60_000 * (MINUTES - SETTLED_MINUTES));
  const after = await usage();
  await page.getByRole('status', { name: 'Wall status' }).getByText('Tracking').waitFor();
  const earlier = { peerName: '20 minutes earlier', wanted: 0.85 };
  return [
    {
      name: "The window's heap and buffers",
      unit: 'MB',
      ours: after.megabytes,
      peer: before.megabytes,
      ...earlier,
    },
    { name: 'Its elements', unit: '', ours: after.nodes, peer: before.nodes, ...earlier },
  ];
}
