import { setTimeout as sleep } from 'node:timers/promises';
import { openBrowser } from '../support/browser';
import { serve } from '../support/built';

const [SETTLE_S, MEASURE_S] = [15, 30];
const LIMIT_MS = 8;
const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline.frame',
  'v8.execute',
];
/** What a trace calls the running of a page's script. One may lie within another. */
const SCRIPT = [
  'FunctionCall',
  'RunMicrotasks',
  'EventDispatch',
  'TimerFire',
  'FireAnimationFrame',
];

/**
 * The processor time that the page's thread gave to script from each frame to the next. It takes in
 * the messages and timers between frames, and the layout and garbage collection that script causes.
 */
function scriptMsByFrame(events) {
  const { pid, tid } = events.find(({ name }) => name === 'FireAnimationFrame');
  const own = events.filter((event) => event.pid === pid && event.tid === tid);
  const frames = [];
  let countedToUs = 0;
  for (const { name, tts, tdur } of own.sort((a, b) => a.ts - b.ts)) {
    if (name === 'BeginMainThreadFrame') frames.push(0);
    if (!SCRIPT.includes(name) || !tdur || frames.length === 0) continue;
    frames[frames.length - 1] += Math.max(0, tts + tdur - Math.max(tts, countedToUs)) / 1000;
    countedToUs = Math.max(countedToUs, tts + tdur);
  }
  if (countedToUs === 0) throw new Error('The trace holds no processor times.');
  return frames;
}

/** The demo flying a survey at its full frame rate: cleared video, sonar, mosaic and 3D view. */
export async function rows() {
  const page = await openBrowser();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  page.setDefaultTimeout(120_000);
  await page.goto((await serve(['--demo'])).url);
  await page.getByRole('status', { name: 'Wall status' }).getByText('Tracking').waitFor();
  for (const box of await page.getByRole('checkbox').all()) await box.check();
  for (const name of ['Clear haze', 'Arm', 'Plan survey', 'Fly survey']) await press(name);
  await sleep(1000 * SETTLE_S);

  const browser = page.context().browser();
  await browser.startTracing(page, { categories: CATEGORIES });
  await sleep(1000 * MEASURE_S);
  const survey = await page.getByRole('status', { name: 'Survey' }).innerText();
  const frames = scriptMsByFrame(JSON.parse(await browser.stopTracing()).traceEvents);
  if (!survey.startsWith('Flying')) throw new Error(`The survey did not go on. ${survey}`);

  const at = (share) => frames.toSorted((a, b) => a - b)[Math.floor(share * frames.length)];
  return [
    {
      name: "The pilot screen's script a frame, 95th percentile",
      unit: 'ms',
      ours: at(0.95),
      peer: LIMIT_MS,
      peerName: 'the limit',
      wanted: 1,
    },
    { name: 'Its median', unit: 'ms', ours: at(0.5) },
    { name: 'Frames drawn, in software', unit: 'a second', ours: frames.length / MEASURE_S },
  ];
}
