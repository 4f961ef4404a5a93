import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serialAdvice, SerialLink } from '../../../native-bridge/links/serial';
import { listLinuxPorts } from '../../../native-bridge/links/serial-ports';
import { TcpLink } from '../../../native-bridge/links/tcp';
import { UdpLink } from '../../../native-bridge/links/udp';
import { heldUdpPort, LOOPBACK, tcpDevice } from '../../support/loopback';
import { serialCable } from '../../support/pseudo-terminal';
import { scratchFolder } from '../../support/scratch';

function opened(link) {
  const end = { link, ups: 0, chunks: [], faults: [] };
  link.open({
    onUp: () => end.ups++,
    onBytes: (bytes) => end.chunks.push(String(bytes)),
    onFault: (advice) => end.faults.push(advice),
  });
  onTestFinished(() => link.close());
  return end;
}
async function up(link) {
  const end = opened(link);
  await expect.poll(() => end.ups).toBe(1);
  return end;
}
const expectFault = (end, words) => expect.poll(() => end.faults[0]).toContain(words);

describe('serial', () => {
  test.runIf(process.platform === 'linux')('changes its rate while it is open', async () => {
    const { host } = await serialCable();
    const { link } = await up(new SerialLink(host, 115200));
    link.setBaudRate(2e6);
    await link.sendBreak();
    expect(execFileSync('stty', ['-F', host, 'speed'], { encoding: 'utf8' })).toBe('2000000\n');
  });

  test('says that a port is missing, in use or forbidden', async () => {
    await expectFault(
      opened(new SerialLink(join(scratchFolder(), 'tty'), 9600)),
      'There is no port',
    );
    await expectFault(opened(new SerialLink('', 9600)), 'Cannot use');
    const cable = await serialCable();
    await up(new SerialLink(cable.host, 9600));
    await expectFault(opened(new SerialLink(cable.host, 9600)), 'is in use');
    expect(serialAdvice('tty', 'Error: Permission denied, cannot open tty')).toContain('dialout');
  });

  test('carries on after a refused break, and sends its last words', async () => {
    const cable = await serialCable();
    const device = await up(new SerialLink(cable.device, 9600));
    const { link } = await up(new SerialLink(cable.host, 9600));
    await link.sendBreak();
    link.write(Buffer.from('motor '));
    link.write(Buffer.from('off'));
    link.close();
    await expect.poll(() => device.chunks.join('')).toBe('motor off');
  });

  test('hands its port on to a link that is opened at once', async () => {
    const cable = await serialCable();
    const { link } = await up(new SerialLink(cable.host, 9600));
    link.write(Buffer.from('last words'));
    link.close();
    expect((await up(new SerialLink(cable.host, 9600))).faults).toEqual([]);
  });

  test('lists fitted ports, by their lasting names, without udev', async () => {
    const root = scratchFolder();
    expect(await listLinuxPorts(root)).toEqual([]);
    for (const tty of ['tty1', 'ttyS0/device', 'ttyS1/device', 'ttyUSB0/device']) {
      mkdirSync(join(root, 'sys/class/tty', tty), { recursive: true });
    }
    writeFileSync(join(root, 'sys/class/tty/ttyS1/type'), '0\n');
    const lasting = join(root, 'dev/serial/by-id/usb-FTDI_FT230X_D3-if00-port0');
    mkdirSync(join(root, 'dev/serial/by-id'), { recursive: true });
    writeFileSync(join(root, 'dev/ttyUSB0'), '');
    symlinkSync('../../ttyUSB0', lasting);
    expect(await listLinuxPorts(root)).toEqual([
      { path: join(root, 'dev/ttyS0'), description: 'Serial port (ttyS0)' },
      { path: lasting, description: 'FTDI FT230X D3 (ttyUSB0)' },
    ]);
  });
});

describe('the network', () => {
  test('a listener waits for its port, then answers the latest sender', async () => {
    const { port, release } = await heldUdpPort();
    const listener = opened(new UdpLink({ listenPort: port }));
    await expectFault(listener, 'is in use');
    await release();
    await expect.poll(() => listener.ups).toBe(1);

    for (const name of ['first', 'second']) {
      const peer = await up(new UdpLink({ host: LOOPBACK, port }));
      await peer.link.sendBreak();
      peer.link.write(Buffer.from(name));
      await expect.poll(() => listener.chunks.slice(-2)).toEqual(['', name]);
      listener.link.write(Buffer.from(`to ${name}`));
      await expect.poll(() => peer.chunks).toEqual([`to ${name}`]);
      peer.link.write(Buffer.from('last words'));
      peer.link.close();
      await expect.poll(() => listener.chunks.at(-1)).toBe('last words');
    }
  });

  test('a refusal and an impossible port are faults, not exceptions', async () => {
    const device = await tcpDevice();
    await device.unplug();
    await expectFault(opened(new TcpLink(LOOPBACK, device.port)), 'refused');
    await expectFault(opened(new TcpLink(LOOPBACK, 70000)), 'Check the address and the port');
    await expectFault(opened(new UdpLink({ host: LOOPBACK, port: 70000 })), 'Check the address');
  });
});
