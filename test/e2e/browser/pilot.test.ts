import { decode, encode } from '@msgpack/msgpack';
import { expect, test } from 'vitest';
import { openConsole } from '../console';

const ALARMS = [
  { cause: 'leak', level: 'danger', text: 'Leak: there is water in the vehicle. Bring it up now.' },
  ...['battery', 'tether', 'compass', 'disk', 'camera'].map((cause) => ({
    cause,
    level: 'warning',
    text: `There is trouble with the ${cause}. It will need to be looked at before long.`,
  })),
];

/** Stands on the window's own line, to hear what it asks and to tell it things. */
async function tapLine(page) {
  await page.evaluate(() => {
    const { send } = WebSocket.prototype;
    window.asked = [];
    WebSocket.prototype.send = function (bytes) {
      window.socket = this;
      window.hear ??= this.onmessage;
      window.asked.push([...bytes]);
      send.call(this, bytes);
    };
  });
  await expect.poll(() => page.evaluate(() => !!window.socket)).toBe(true);
  return {
    /** With `isRepeated`, it follows each of the topside's own messages from now on. */
    tell: (message, isRepeated) =>
      page.evaluate(
        ([bytes, repeats]) => {
          const tell = () => window.hear({ data: new Uint8Array(bytes).buffer });
          tell();
          if (repeats) window.socket.addEventListener('message', tell);
        },
        [[...encode(message)], isRepeated],
      ),
    last: async (name) =>
      (await page.evaluate(() => window.asked.splice(0)))
        .map((bytes) => decode(bytes))
        .findLast(({ command }) => command === name)?.args,
  };
}

const placesOf = (page) =>
  page
    .locator('header :is(button, select), main :is(button, select, input)')
    .evaluateAll((controls) =>
      controls.map((each) => JSON.stringify(each.getBoundingClientRect())),
    );

test('the pilot screen is mostly video, holds still under alarms, and takes what is typed', async () => {
  const ui = await openConsole(['--demo']);
  const { page } = ui;
  await ui.arm();
  const line = await tapLine(page);
  await expect.poll(() => ui.status('Wall status')).toMatch('Tracking');

  const { width, height } = await page.locator('[data-camera]').boundingBox();
  expect((width * Math.min(height, (width * 9) / 16)) / (1366 * 768)).toBeGreaterThan(0.5);
  await page.locator('[data-horizon]').waitFor();
  for (const name of ['Heading', 'Depth', 'Stand-off', 'Battery'])
    expect(await page.getByText(name, { exact: true }).count(), name).toBe(1);

  const before = await placesOf(page);
  await line.tell({ type: 'state', state: { alarms: ALARMS } });
  await page.getByText('✕ Leak: there is water in the vehicle', { exact: true }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(ALARMS.length);
  expect(await placesOf(page)).toEqual(before);
  await line.tell({ type: 'state', state: { alarms: [] } });

  const standOff = page.getByRole('textbox', { name: 'Stand-off' });
  await standOff.fill('80');
  await standOff.press('Enter');
  await expect.poll(ui.alerts).toMatch('10 m');
  expect(await placesOf(page)).toEqual(before);
  await standOff.fill('0,8');
  await expect.poll(() => ui.status('Input')).toMatch('the flight keys are off');
  await standOff.press('Enter');
  await page.getByText('the flight keys are off').waitFor({ state: 'detached' });
  await page.keyboard.press('KeyH');
  await expect.poll(() => line.last('pilot.hold')).toEqual({ standOffM: 0.8 });

  const place = {
    kind: 'place',
    timeS: 0,
    camera: { status: 'coasting', advice: 'closer' },
    joint: { name: 'J8', stationM: -1.75 },
  };
  await line.tell({ type: 'feed', stage: 'live', nowS: 0, samples: [place] }, true);
  await ui.click('Fix at joint J8');
  await expect.poll(() => line.last('pilot.fix')).toEqual({ stationM: -1.75 });
  expect(await ui.status('Camera status')).toMatch('Coasting');
  expect(await ui.status('Advice')).toBe('Go closer');
});
