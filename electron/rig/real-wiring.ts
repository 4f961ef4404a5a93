import type { Clock } from '../../native-bridge/clock';
import { ARGONAUT_STOP_BITS } from '../../native-bridge/dvl/argonaut/driver';
import { PHIDGETS } from '../../native-bridge/encoder/phidget/reports';
import type { Link } from '../../native-bridge/links/link';
import { SerialLink } from '../../native-bridge/links/serial';
import { listSerialPorts } from '../../native-bridge/links/serial-ports';
import { TcpLink } from '../../native-bridge/links/tcp';
import { UdpLink } from '../../native-bridge/links/udp';
import { listUsbDevices, UsbLink } from '../../native-bridge/links/usb';
import { Camera } from '../../native-bridge/video/camera';
import { listWebcams } from '../../native-bridge/video/jobs';
import type { CameraSource } from '../../native-bridge/video/packet';
import type { Device } from '../contract/profile';
import type { Ports } from '../contract/state';
import type { Wiring } from './wiring';

/** The only way from the topside to real ports and addresses. */
export function realWiring(clock: Clock, videoScript: string): Wiring {
  return {
    link: linkTo,
    camera: ({ name, link }, listener) =>
      new Camera({
        ...listener,
        name,
        clock,
        script: videoScript,
        source: link as CameraSource,
        listenAddress: link.kind === 'rtp' ? link.host : undefined,
      }),
  };
}

/** It opens none of them. */
export async function listPorts(videoScript: string): Promise<Ports> {
  const [serial, usb, webcams] = await Promise.all([
    listSerialPorts(),
    listUsbDevices(),
    listWebcams(videoScript),
  ]);
  return {
    serial,
    webcams,
    usb: usb.map(({ name, serialNumber = '' }) => `${name} ${serialNumber}`.trim()),
  };
}

function linkTo({ name, model, link }: Device): Link {
  switch (link.kind) {
    case 'serial':
      return new SerialLink(link.path, link.baud, model === 'argonaut' ? ARGONAUT_STOP_BITS : 1);
    case 'udp':
      return new UdpLink({ host: link.host, port: link.port });
    case 'udp listen':
      return new UdpLink({ listenHost: link.host, listenPort: link.port });
    case 'tcp':
      return new TcpLink(link.host, link.port);
    case 'usb':
      return new UsbLink(PHIDGETS['1047']);
    case 'usb pair':
      return new UsbLink({ ...PHIDGETS['1057'], serialNumber: link.left });
    default:
      throw new Error(`${name} cannot be reached by ${link.kind}.`);
  }
}
