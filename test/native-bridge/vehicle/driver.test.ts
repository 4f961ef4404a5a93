import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { common, minimal } from 'node-mavlink';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { every, SteppedClock, systemClock } from '../../../native-bridge/clock';
import { LinkHealth } from '../../../native-bridge/link-health';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { UdpLink } from '../../../native-bridge/links/udp';
import { Supervisor } from '../../../native-bridge/supervisor';
import { NEUTRAL } from '../../../native-bridge/vehicle/ardusub';
import { ArduSubDriver } from '../../../native-bridge/vehicle/driver';
import { ArduSubEmulator } from '../../../native-bridge/vehicle/emulator';
import { MavlinkDecoder, sender } from '../../../native-bridge/vehicle/mavlink';
import { reports, running, serialBench } from '../../support/driver-bench';
import { heldUdpPort, LOOPBACK } from '../../support/loopback';

const sense = () => ({
  rollRad: 0.125,
  pitchRad: -0.25,
  headingRad: 4,
  yawRateRadps: 0,
  depthM: 12.5,
  voltageV: 15.2,
  currentA: 3.5,
  remaining: 0.8,
});

/** A connected vehicle, on a tether with 75 ms of delay each way that can be cut either way. */
function bench(parameters) {
  const clock = new SteppedClock();
  const [near, far] = memoryLinks(clock);
  const tether = { toVehicle: true, fromVehicle: true, sent: [] };
  const tap = new MavlinkDecoder();
  const delayed = (link, way) => ({
    ...link,
    write(bytes) {
      if (way === 'toVehicle') tether.sent.push(...tap.push(bytes).map(({ message }) => message));
      if (tether[way]) clock.after(0.075, () => link.write(bytes));
    },
  });
  const heard = reports();
  const vehicle = new ArduSubEmulator({
    link: delayed(far, 'fromVehicle'),
    clock,
    sense,
    parameters,
  });
  const driver = new ArduSubDriver({
    link: delayed(near, 'toVehicle'),
    clock,
    ...heard.callbacks,
    onWarning: heard.callbacks.onFault,
  });
  running(vehicle, driver);
  clock.advance(3);
  const fly = (seconds, sticks = NEUTRAL) => {
    const cancel = every(clock, 0.04, () => driver.sendSticks(sticks));
    clock.advance(seconds);
    cancel();
  };
  /** Gives an order, flies on, and returns its one outcome. */
  const order = (method, ...args) => {
    const done = vi.fn();
    driver[method](...args, done);
    fly(4);
    expect(done).toHaveBeenCalledOnce();
    return done.mock.calls[0][0] ?? 'confirmed';
  };
  return { clock, tether, heard, vehicle, driver, fly, order, far };
}

describe('telemetry', () => {
  test('gives what the vehicle senses, at the rates asked for', () => {
    const { clock, heard } = bench();
    heard.readings.length = 0;
    clock.advance(10);
    expect(heard.last('heading').headingRad).toBeCloseTo(4 - 2 * Math.PI, 5);
    expect(heard.last('attitude')).toMatchObject({ rollRad: 0.125, pitchRad: -0.25 });
    expect(heard.last('depth').depthM).toBe(12.5);
    expect(heard.last('battery')).toMatchObject({ voltageV: 15.2, currentA: 3.5, remaining: 0.8 });
    expect(heard.last('vehicle')).toMatchObject({
      mode: 'manual',
      lights: 0,
      tilt: 0.5,
      gain: 0.5,
    });
    expect(heard.of('heading').length / 10).toBeCloseTo(20, 0);
    expect([heard.damage, heard.faults]).toEqual([0, []]);
  });

  test('believes neither the onboard computer nor a boat, nor takes them for signs of life', () => {
    const { clock, tether, heard, far } = bench();
    tether.fromVehicle = false;
    clock.advance(1);
    const before = heard.messages;
    for (const address of [
      { system: 1, component: 194 },
      { system: 2, component: 1 },
    ]) {
      sender(address, far.write)(minimal.Heartbeat, { type: 11, baseMode: 209 });
    }
    clock.advance(1);
    expect(heard.of('vehicle').some(({ isArmed }) => isArmed)).toBe(false);
    expect(heard.messages).toBe(before);
  });

  test('reports a leak', () => {
    const { clock, heard, vehicle } = bench();
    vehicle.springLeak();
    clock.advance(25);
    expect(heard.of('leak')).toHaveLength(2);
  });

  test('flows again after a reboot, and the driver neither arms nor steers by itself', () => {
    const { clock, heard, vehicle, tether, order } = bench();
    vehicle.reboot();
    heard.readings.length = 0;
    clock.advance(5);
    expect(heard.of('depth').length).toBeGreaterThan(20);
    const isOrder = (sent) =>
      sent instanceof common.ManualControl || sent instanceof common.CommandLong;
    expect(tether.sent.filter(isOrder)).toEqual([]);
    expect(order('stepLights', 1)).toBe('confirmed');
  });
});

describe('orders', () => {
  test('arm, change mode and disarm', () => {
    const { vehicle, order } = bench();
    expect([order('arm'), vehicle.isArmed]).toEqual(['confirmed', true]);
    for (const mode of ['depth hold', 'stabilize', 'surface', 'manual']) {
      expect([order('setMode', mode), vehicle.mode]).toEqual(['confirmed', mode]);
    }
    expect([order('disarm'), vehicle.isArmed]).toEqual(['confirmed', false]);
  });

  test("are refused in the vehicle's own words", () => {
    expect(bench({ BTN4_FUNCTION: 0 }).order('arm')).toMatch(/refused to arm.*no button/);
  });

  test('are repeated when lost, and given up in the end', () => {
    const { clock, tether, order } = bench();
    tether.toVehicle = false;
    expect(order('arm')).toMatch(/did not answer/);
    clock.after(1.2, () => (tether.toVehicle = true));
    expect(order('arm')).toBe('confirmed');
  });

  test.each([0, 0.5, 0.95])(
    'a lost disarm still cancels an arm, %f s after a heartbeat',
    (phaseS) => {
      const { clock, tether, vehicle, driver, fly } = bench();
      const outcomes = [];
      clock.advance(phaseS);
      driver.arm((refusal) => outcomes.push(refusal));
      tether.toVehicle = false;
      driver.disarm((refusal) => outcomes.push([refusal, vehicle.isArmed]));
      tether.toVehicle = true;
      fly(5);
      expect(outcomes).toEqual([
        expect.stringMatching(/disarm took its place/),
        [undefined, false],
      ]);
      expect(vehicle.isArmed).toBe(false);
    },
  );

  test('are all settled by stop, and refused after it', () => {
    const { clock, driver } = bench();
    const done = vi.fn();
    driver.arm(done);
    driver.setMode('surface', done);
    driver.stepLights(1, done);
    driver.stepTilt(1, done);
    driver.stop();
    driver.disarm(done);
    clock.advance(10);
    expect(done.mock.calls).toEqual(Array(5).fill([expect.any(String)]));
  });
});

describe('sticks', () => {
  const STICKS = { surge: 1, sway: -0.5, heave: 0.4, yaw: 0.2 };

  test('drive only when armed, and go on driving until the pilot-input failsafe', () => {
    const { clock, heard, vehicle, fly, order } = bench();
    fly(1, STICKS);
    expect(vehicle.sticks).toEqual(NEUTRAL);
    order('arm');
    fly(1, STICKS);
    clock.advance(2.9);
    expect(vehicle.sticks).toEqual({ surge: 0.5, sway: -0.25, heave: 0.2, yaw: 0.1 });
    clock.advance(0.5);
    expect([vehicle.isArmed, heard.last('message').text]).toEqual([false, 'Lost manual control']);
  });

  test('stop when the ground station is lost', () => {
    const { tether, heard, vehicle, fly, order } = bench();
    order('arm');
    tether.toVehicle = false;
    fly(2.8);
    expect([vehicle.isArmed, heard.last('message').text]).toEqual([
      false,
      'MYGCS: 255, heartbeat lost',
    ]);
  });

  test('that the vehicle would drop are a fault', () => {
    const { heard, vehicle, driver, fly } = bench({ SYSID_MYGCS: 254 });
    driver.arm(() => {});
    fly(1, STICKS);
    expect([vehicle.isArmed, vehicle.sticks]).toEqual([true, NEUTRAL]);
    expect([...new Set(heard.faults)]).toEqual([expect.stringMatching(/SYSID_MYGCS to 255/)]);
  });
});

describe('buttons', () => {
  test('step the lights once a press, however quickly they come', () => {
    const { heard, vehicle, driver, fly, order } = bench();
    const done = vi.fn();
    for (let i = 0; i < 3; i++) driver.stepLights(1, done);
    fly(4);
    expect(done.mock.calls).toEqual(Array(3).fill([undefined]));
    expect(order('stepLights', -1)).toBe('confirmed');
    expect([vehicle.lights, heard.last('vehicle').lights, vehicle.isArmed]).toEqual([
      0.25,
      0.25,
      false,
    ]);
  });

  test('tilt and centre the camera', () => {
    const { heard, vehicle, order } = bench();
    for (const step of [1, 0, -1]) {
      expect([order('stepTilt', step), Math.sign(vehicle.tiltRad)]).toEqual(['confirmed', step]);
      expect(heard.last('vehicle').tilt).toBeCloseTo(0.5 + vehicle.tiltRad / (Math.PI / 2), 6);
    }
  });

  test('say why nothing happened', () => {
    const { order } = bench({ BTN9_FUNCTION: 0 });
    expect(order('stepTilt', 1)).toMatch(/No button .* 22/);
    expect(order('stepLights', -1)).toMatch(/limit/);
  });

  test('are not pressed late when the sticks were not being sent', () => {
    const { clock, vehicle, driver, fly } = bench();
    const done = vi.fn();
    driver.stepLights(1, done);
    clock.advance(3);
    fly(2);
    expect([done.mock.calls, vehicle.lights]).toEqual([
      [[expect.stringMatching(/not being sent/)]],
      0,
    ]);
  });
});

describe('on a real link', () => {
  async function flows(heard) {
    heard.readings.length = 0;
    await expect.poll(() => heard.of('depth').length).toBeGreaterThan(2);
  }

  test('serial: carries on after a reboot and an unplug', async () => {
    const { cable, heard, device } = await serialBench(ArduSubDriver, ArduSubEmulator, { sense });
    await flows(heard);
    device.reboot();
    await flows(heard);
    await cable.unplug();
    await expect.poll(() => heard.faults.length).toBeGreaterThan(0);
    await cable.plug();
    await flows(heard);
  });

  test('UDP: orders go to the submarine, though a boat spoke last', async () => {
    const { port, release } = await heldUdpPort();
    await release();
    const clock = new SteppedClock();
    let [isUp, datagrams] = [false, 0];
    const link = new UdpLink({ listenPort: port });
    const open = link.open.bind(link);
    link.open = (listener) =>
      open({
        onUp: () => (isUp = true),
        onBytes: (bytes) => (datagrams++, listener.onBytes(bytes)),
      });
    const supervisor = new Supervisor({
      clock,
      health: new LinkHealth(clock, false),
      patienceS: 7,
      createLink: () => link,
      createDriver: (context) => new ArduSubDriver(context),
      onReading() {},
      onBytes() {},
    });
    running(supervisor);
    await expect.poll(() => isUp).toBe(true);

    const ordered = [];
    for (const [system, type] of [
      [1, minimal.MavType.SUBMARINE],
      [2, minimal.MavType.SURFACE_BOAT],
    ]) {
      const socket = createSocket('udp4').bind(0, LOOPBACK);
      onTestFinished(() => void socket.close());
      socket.on('message', (bytes) => {
        const [{ message }] = new MavlinkDecoder().push(bytes);
        if (message instanceof common.CommandLong) ordered.push(system);
      });
      const send = sender({ system, component: 1 }, (bytes) => socket.send(bytes, port, LOOPBACK));
      send(minimal.Heartbeat, { type });
      await expect.poll(() => datagrams).toBe(system);
    }
    supervisor.driver.disarm(() => {});
    await expect.poll(() => ordered).toEqual([1]);
  });

  test('UDP: arms, and finds a vehicle that went away and came back restarted', async () => {
    const spare = createSocket('udp4').bind(0, '127.0.0.1');
    await once(spare, 'listening');
    const { port } = spare.address();
    await once(spare.close(), 'close');
    const heard = reports();
    const clock = systemClock;
    const vehicle = () =>
      new ArduSubEmulator({ link: new UdpLink({ host: '127.0.0.1', port }), clock, sense });
    const driver = new ArduSubDriver({
      link: new UdpLink({ listenPort: port }),
      clock,
      ...heard.callbacks,
    });
    const first = vehicle();
    running(driver, first);
    onTestFinished(every(clock, 0.04, () => driver.sendSticks(NEUTRAL)));
    await flows(heard);
    expect(await new Promise((done) => driver.arm(done))).toBeUndefined();
    expect(heard.last('vehicle').isArmed).toBe(true);

    first.stop();
    running(vehicle());
    await expect.poll(() => heard.last('vehicle').isArmed).toBe(false);
    await flows(heard);
  });
});
