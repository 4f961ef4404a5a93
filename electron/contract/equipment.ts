import { radians } from '../geometry/plane';
import { MODELS, type ModelId } from './models';
import type { Device, Mount, Profile } from './profile';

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

/** The one whose picture a finding keeps. */
export function stillCameraOf(profile: Profile): Device | undefined {
  return faceCamerasOf(profile).at(0) ?? profile.devices.find((each) => each.isDownward);
}
