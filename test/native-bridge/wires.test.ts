import { expect, onTestFinished, test } from 'vitest';
import { systemClock as clock } from '../../native-bridge/clock';
import { SerialLink } from '../../native-bridge/links/serial';
import { TcpLink } from '../../native-bridge/links/tcp';
import { UdpLink } from '../../native-bridge/links/udp';
import { Ping360Driver } from '../../native-bridge/sonar/ping/driver';
import { Ping360Emulator } from '../../native-bridge/sonar/ping/emulator';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { DVLS, MOTION, speeds } from '../support/dvls';
import { heldUdpPort, LOOPBACK, tcpDevice } from '../support/loopback';
import { serialCable } from '../support/pseudo-terminal';

const WIRES = {
  async serial() {
    const cable = await serialCable();
    const [host, device] = [cable.host, cable.device].map((path) => new SerialLink(path, 115200));
    return { ...cable, host, device };
  },
  async tcp() {
    const server = await tcpDevice();
    return { ...server, host: new TcpLink(LOOPBACK, server.port), device: server.link };
  },
  async udp() {
    const { port, release } = await heldUdpPort();
    await release();
    const link = new UdpLink({ listenPort: port, listenHost: LOOPBACK });
    let listener;
    return {
      host: new UdpLink({ host: LOOPBACK, port }),
      device: {
        open: (opener) => link.open((listener = opener)),
        write: (bytes) => link.write(bytes),
        close: () => link.close(),
      },
      unplug: () => link.close(),
      plug: () => link.open(listener),
    };
  },
};

const PING360 = { id: 'ping360', Driver: Ping360Driver, Emulator: Ping360Emulator };
const CASES = [
  [PING360, 'serial'],
  [PING360, 'udp'],
  ...DVLS.map((dvl) => [dvl, dvl.id === 'water-linked-json' ? 'tcp' : 'serial']),
  [DVLS.find(({ id }) => id === 'pd6'), 'tcp'],
];

async function endure([{ id, Driver, Emulator }, wireName]) {
  const wire = await WIRES[wireName]();
  const [readings, faults] = [[], []];
  // Each stage has a value of its own, so that no reading from the one before can pass for it.
  let stage = 1;
  const emulator = new Emulator({
    link: wire.device,
    clock,
    motion: () => ({ ...MOTION, surgeMps: stage }),
    echo: ({ binCount }) => new Uint8Array(binCount).fill(stage),
  });
  const driver = new Driver({
    link: wire.host,
    clock,
    scan: DEFAULT_SCAN,
    onReading: (reading) => readings.push(reading),
    onFault: (advice) => faults.push(advice),
  });
  onTestFinished(() => [driver, emulator].forEach((end) => end.stop()));
  const poll = (what, read) =>
    expect.poll(read, { message: `${id} on ${wireName} ${what}`, timeout: 60_000 });
  const reports = (when) =>
    poll(when, () =>
      readings.findLast(({ kind }) => kind === 'sonar' || kind === 'velocity'),
    ).toMatchObject(
      id === 'ping360' ? { bins: new Uint8Array(600).fill(stage) } : speeds(stage, -0.2, 0.1),
    );

  emulator.start();
  driver.start();
  await reports('at first');

  emulator.reboot();
  stage = 2;
  await reports('after a reboot');

  faults.length = 0;
  await wire.unplug();
  await poll('when unplugged', () => faults.join()).toMatch(/unplugged|was lost|Nothing listens/);
  stage = 3;
  await wire.plug();
  await reports('when plugged in again');
}

// One test, so that the devices' real waits overlap.
test('every driver works over its real wire, through a reboot and an unplug', async () => {
  await Promise.all(CASES.map(endure));
});
