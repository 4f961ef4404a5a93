import { expect, test } from 'vitest';
import { SteppedClock } from '../../../native-bridge/clock';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { MoteDriver } from '../../../native-bridge/mote/driver';
import { MoteNetworkEmulator } from '../../../native-bridge/mote/emulator';
import { NodeClock } from '../../../native-bridge/mote/node-clock';

/** Each node sees the true time, as x and y, so that every sighting can be checked against it. */
function network(options) {
  const clock = new SteppedClock();
  const [near, far] = memoryLinks(clock);
  const see = () => ({ x: Math.floor(clock.nowS()) / 128, y: clock.nowS() % 1 });
  const motes = new MoteNetworkEmulator({ link: far, clock, nodes: [1, 2, 3], see, ...options });
  const [sightings, faults] = [[], []];
  const driver = new MoteDriver({
    link: near,
    clock,
    onSighting: ({ node, timeS, x, y }) =>
      sightings.push({ node, errorS: Math.abs(timeS - 128 * x - y) }),
    onFault: (advice) => faults.push(advice),
  });
  motes.start();
  driver.start();
  return { clock, motes, driver, sightings, faults };
}
const worstS = (sightings) => Math.max(...sightings.map(({ errorS }) => errorS));

test("learns each node's offset, skew and loss", () => {
  const { clock, motes, driver, sightings } = network({ loss: 0.2, skew: 500e-6 });
  clock.advance(200);
  expect(sightings.length).toBeGreaterThan(2200);
  expect(worstS(sightings)).toBeLessThan(0.008);
  driver.nodes.forEach(({ skew, loss, clockErrorS }, i) => {
    expect(Math.abs(skew - motes.nodes[i].skew)).toBeLessThan(20e-6);
    // Over the last 200 packets or so, which leaves a standard deviation of 0.02.
    expect(Math.abs(loss - 0.2)).toBeLessThan(0.07);
    expect(clockErrorS).toBeCloseTo(0.00115, 3);
  });
});

test('repeats a switch through heavy loss, and a node that is off is silent and saves its battery', () => {
  const { clock, motes, driver, sightings } = network({ loss: 0.6, batteryS: 100 });
  driver.setOn(2, false);
  expect(driver.nodes).toEqual([{ node: 2 }]);
  clock.advance(10);
  sightings.length = 0;
  clock.advance(40);
  expect(motes.nodes.map(({ isOn }) => isOn)).toEqual([true, false, true]);
  expect(driver.nodes.map(({ isOn }) => isOn)).toEqual([true, false, true]);
  expect(new Set(sightings.map(({ node }) => node))).toEqual(new Set([1, 3]));
  expect(driver.nodes[0].battery).toBeLessThan(0.7);
  expect(driver.nodes[1].battery).toBeGreaterThan(0.9);
});

test('a node that restarts gives no false time, counts no loss, and is switched off again', () => {
  const { clock, motes, driver, sightings } = network();
  driver.setOn(2, false);
  clock.advance(20);
  motes.reboot(1);
  motes.reboot(2);
  sightings.length = 0;
  clock.advance(5);
  expect(sightings.filter(({ node }) => node === 1).length).toBeGreaterThan(15);
  expect(worstS(sightings)).toBeLessThan(0.008);
  expect(driver.nodes[0].loss).toBe(0);
  expect(motes.nodes[1].isOn).toBe(false);
});

test('says what to check when the base station does not answer', () => {
  const { clock, motes, faults } = network();
  motes.stop();
  clock.advance(10);
  expect(faults).toEqual([expect.stringContaining('baud rate')]);
});

test("a node's clock is followed through its counter's wrap, and past a beacon that was held up", () => {
  const ticksAt = (timeS) => Math.round(2 ** 32 + 32768 * 1.0001 * (timeS - 30)) % 2 ** 32;
  const clock = new NodeClock();
  for (let timeS = 0; timeS < 60; timeS++) clock.add(ticksAt(timeS === 50 ? 50.4 : timeS), timeS);
  expect(clock.hostTimeS(ticksAt(100))).toBeCloseTo(100, 3);
});
