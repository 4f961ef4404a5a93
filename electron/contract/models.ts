import { radians } from '../geometry/plane';
import type { Device, LinkSettings, ModelId, Mount, Profile } from './profile';

export { DEFAULT_ARGONAUT_COLUMNS } from '../../native-bridge/dvl/argonaut/columns';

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

export const CENTRED: Mount = {
  forwardM: 0,
  starboardM: 0,
  downM: 0,
  yawRad: 0,
  isInverted: false,
};
export const USUAL_VIEW_RAD = radians(80);
export const USUAL_ASPECT = 16 / 9;
/** For four lithium cells under load. */
export const USUAL_LOW_VOLTAGE_V = 13.6;
/** At about 20 degrees Celsius for a reservoir, and 13 for the sea. */
export const USUAL_SOUND_SPEED_MPS = { fresh: 1480, salt: 1500 } as const;

/** The camera's angle above level, from the vehicle's figure for it, on ArduSub's usual mount. */
export function tiltRadOf(tilt: number): number {
  return (tilt - 0.5) * radians(90);
}

/** The vehicle's cameras that can see the face. The first is the one that it tilts. */
export function faceCamerasOf({ devices }: Profile): Device[] {
  return devices.filter(
    ({ model, isAshore, isDownward }) => model === 'camera' && !isAshore && !isDownward,
  );
}

export function newProfile(name: string, devices: Device[] = []): Profile {
  return { name, water: { kind: 'fresh', soundSpeedMps: USUAL_SOUND_SPEED_MPS.fresh }, devices };
}

export function newDevice(name: string, model: ModelId, link = MODELS[model].links[0]): Device {
  return { name, model, link, mount: CENTRED };
}

/** BlueOS as it is shipped: the vehicle is 192.168.2.2, and sends to a topside at 192.168.2.1. */
export const BLUEROV2_DEVICES: readonly Device[] = [
  newDevice('Vehicle', 'ardusub', { kind: 'udp listen', host: '192.168.2.1', port: 14550 }),
  newDevice('Camera', 'camera', { kind: 'rtp', host: '192.168.2.1', port: 5600 }),
  newDevice('Sonar', 'ping360', { kind: 'udp', host: '192.168.2.2', port: 9092 }),
  newDevice('DVL', 'waterlinked-json'),
];
