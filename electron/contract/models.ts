import type { LinkSettings } from './link';

export { DEFAULT_ARGONAUT_COLUMNS } from '../../native-bridge/dvl/argonaut/columns';

export const MODEL_IDS = [
  'seanet',
  'ping360',
  'waterlinked-json',
  'waterlinked-serial',
  'argonaut',
  'pd6',
  'pd0',
  'ardusub',
  'nmea',
  'roboclaw',
  'arduino-bridge',
  'phidgets',
  'motes',
  'camera',
] as const;

export type ModelId = (typeof MODEL_IDS)[number];

export type Role = 'sonar' | 'dvl' | 'vehicle' | 'nmea' | 'encoders' | 'motes' | 'camera';

export interface Model {
  readonly title: string;
  readonly role: Role;
  /** Each way of reaching it, with its usual settings; the commonest first. */
  readonly links: readonly LinkSettings[];
  /** What a newcomer must know to fill in a link of that kind. */
  readonly hints?: Partial<Record<LinkSettings['kind'], string>>;
}

const LOOPBACK = '127.0.0.1';
const serial = (baud: number): LinkSettings => ({ kind: 'serial', path: '', baud });
const at = (kind: 'udp' | 'udp listen' | 'tcp' | 'rtp', port: number): LinkSettings => ({
  kind,
  host: LOOPBACK,
  port,
});

/** It has no address that can be counted on, so the user is asked. */
const WATER_LINKED: LinkSettings = { kind: 'tcp', host: '', port: 16171 };

export const MODELS: Record<ModelId, Model> = {
  seanet: { title: 'Tritech MiniKing or Micron', role: 'sonar', links: [serial(115200)] },
  ping360: {
    title: 'Ping360',
    role: 'sonar',
    links: [serial(2_000_000), at('udp', 12345)],
    hints: { serial: 'This rate is tried first, and then slower ones down to 115200.' },
  },
  'waterlinked-json': {
    title: 'Water Linked DVL, JSON',
    role: 'dvl',
    links: [WATER_LINKED],
    hints: {
      tcp:
        'The DVL takes its address by DHCP. Find it among the leases of the DHCP server, or on the ' +
        'DVL’s own page, http://waterlinked-dvl. It also answers at 192.168.194.95, if this ' +
        'computer has an address in that subnet, such as 192.168.194.90.',
    },
  },
  'waterlinked-serial': { title: 'Water Linked DVL, serial', role: 'dvl', links: [serial(115200)] },
  argonaut: { title: 'SonTek Argonaut', role: 'dvl', links: [serial(9600)] },
  pd6: { title: 'Teledyne DVL, PD6', role: 'dvl', links: [serial(115200), at('tcp', 1037)] },
  pd0: { title: 'Teledyne DVL, PD0', role: 'dvl', links: [serial(115200)] },
  ardusub: {
    title: 'ArduSub vehicle',
    role: 'vehicle',
    links: [at('udp listen', 14550), at('udp', 14550), serial(115200)],
  },
  nmea: {
    title: 'NMEA compass, depth or GPS',
    role: 'nmea',
    links: [serial(4800), at('udp listen', 10110), at('tcp', 10110)],
  },
  roboclaw: { title: 'RoboClaw encoders', role: 'encoders', links: [serial(38400)] },
  'arduino-bridge': {
    title: 'ros_arduino_bridge encoders',
    role: 'encoders',
    links: [serial(57600)],
  },
  phidgets: {
    title: 'Phidgets encoders',
    role: 'encoders',
    links: [{ kind: 'usb' }, { kind: 'usb pair', left: '', right: '' }],
  },
  motes: { title: 'TinyOS base station', role: 'motes', links: [serial(115200)] },
  camera: {
    title: 'Camera',
    role: 'camera',
    links: [
      { kind: 'webcam', device: '' },
      at('rtp', 5600),
      { kind: 'rtsp', url: '' },
      { kind: 'file', path: '' },
    ],
  },
};
