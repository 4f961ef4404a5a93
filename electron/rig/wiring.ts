import type { Driver } from '../../native-bridge/driver';
import type { Link } from '../../native-bridge/links/link';
import type { VideoPacket } from '../../native-bridge/video/packet';
import type { Device } from '../contract/profile';

export interface CameraListener {
  readonly onPacket: (packet: VideoPacket) => void;
  readonly onFault: (advice: string) => void;
  readonly onWarning: (advice: string) => void;
}

/** What lies at the far end of a profile's devices: the real world, or the simulator. */
export interface Wiring {
  link(device: Device): Link;
  camera(device: Device, listener: CameraListener): Driver;
}
