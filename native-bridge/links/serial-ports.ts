import { readdir, readFile, realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { SerialPort } from 'serialport';

export interface SerialPortEntry {
  readonly path: string;
  readonly description: string;
}

/** The ports that the system knows of. None is opened: that alone would reset an Arduino. */
export async function listSerialPorts(): Promise<SerialPortEntry[]> {
  // On Linux, serialport needs udevadm, which containers and small boards lack.
  if (process.platform === 'linux') return listLinuxPorts('/');
  const ports: { path: string; manufacturer?: string }[] = await SerialPort.list().catch(() => []);
  return ports.map(({ path, manufacturer }) => ({
    path,
    description: manufacturer ?? 'Serial port',
  }));
}

/** An adapter goes by its name in by-id if it has one: ttyUSB0 can come back as ttyUSB1. */
export async function listLinuxPorts(root: string): Promise<SerialPortEntry[]> {
  const [ttys, byId] = [join(root, 'sys/class/tty'), join(root, 'dev/serial/by-id')];
  const lastingNames = new Map<string, string>();
  for (const name of await namesIn(byId)) {
    lastingNames.set(basename(await realpath(join(byId, name)).catch(() => '')), name);
  }

  const ports: SerialPortEntry[] = [];
  for (const tty of await namesIn(ttys)) {
    const hasHardware = (await namesIn(join(ttys, tty))).includes('device');
    // The kernel lists legacy ports whether fitted or not, and gives the absent ones type 0.
    const type = await readFile(join(ttys, tty, 'type'), 'utf8').catch(() => '');
    if (!hasHardware || type.trim() === '0') continue;

    const name = lastingNames.get(tty);
    const product = name?.replace(/^usb-|-if\d+.*$/g, '').replaceAll('_', ' ');
    ports.push({
      path: name ? join(byId, name) : join(root, 'dev', tty),
      description: `${product ?? 'Serial port'} (${tty})`,
    });
  }
  return ports;
}

async function namesIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).sort();
}
