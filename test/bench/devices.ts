import { createSocket } from 'node:dgram';
import { newDevice } from '../../electron/contract/equipment';
import { BedCamera } from '../../electron/simulator/bed/bed-camera';
import { ShoreCamera } from '../../electron/simulator/shore/shore-camera';
import { World } from '../../electron/simulator/world';
import { SerialLink } from '../../native-bridge/links/serial';
import { UdpLink } from '../../native-bridge/links/udp';
import { H264Encoder } from '../../native-bridge/video/ffmpeg/h264-encoder';
import { loadFfmpeg } from '../../native-bridge/video/ffmpeg/library';
import { heldUdpPort, LOOPBACK } from '../support/loopback';
import { serialCable } from '../support/pseudo-terminal';
import { packetiser } from '../support/video';
import { onTestFinished } from './lifetime';

const FILM_S = 6;

async function freePort() {
  const { port, release } = await heldUdpPort();
  await release();
  return port;
}

function repeat(periodMs, action) {
  const timer = setInterval(action, periodMs);
  onTestFinished(() => clearInterval(timer));
}

/**
 * The simulated world in real time, at the far ends of real serial ports and sockets.
 * `onBytes(device, direction, bytes)` sees all that passes, in and out of the topside.
 */
export async function wiredWorld(onBytes) {
  const world = new World({ scenario: 'camera network' });
  const devices = [];
  for (const { name, model } of world.profile.devices) {
    const cable = model === 'ardusub' ? undefined : await serialCable();
    const link = cable
      ? { kind: 'serial', path: cable.host, baud: 115200 }
      : { kind: 'udp listen', host: LOOPBACK, port: await freePort() };
    const far = cable ? new SerialLink(cable.device, link.baud) : new UdpLink(link);
    const near = world.wires[name].hostEnd;
    far.open({ onBytes: (bytes) => (onBytes(name, 'out', bytes), near.write(bytes)) });
    near.open({ onBytes: (bytes) => (onBytes(name, 'in', bytes), far.write(bytes)) });
    onTestFinished(() => far.close());
    devices.push(newDevice(name, model, link));
  }
  const startMs = performance.now();
  repeat(4, () => world.clock.advance((performance.now() - startMs) / 1000 - world.clock.nowS()));
  return { world, devices };
}

/** Encoded beforehand, so that only the sending costs anything while the topside is measured. */
async function film(camera, rateHz, render) {
  const av = await loadFfmpeg();
  const encoder = new H264Encoder(av, 1 / rateHz);
  const { width, height } = camera;
  return Array.from({ length: FILM_S * rateHz }, (_, i) => {
    const rgb = Buffer.from(render(i / rateHz));
    const frame = av.Frame.fromVideoBuffer(rgb, { width, height, format: av.AV_PIX_FMT_RGB24 });
    const pictures = [...encoder.encode(frame)];
    frame.free();
    return pictures;
  }).flat();
}

/** Two cameras that send H.264 over RTP: 720p of a pipe, and a view of the water from the shore. */
export async function rtpCameras(onPicture) {
  const bed = new BedCamera({ seed: 1, width: 1280, height: 720 });
  const shore = new ShoreCamera({ seed: 1, light: 'day' });
  const overPipe = (timeS) =>
    bed.render({
      xM: 2 + Math.sin((Math.PI * timeS) / FILM_S),
      yM: 0.1,
      headingRad: 0,
      altitudeM: 1.5,
      timeS,
    });
  const cameras = [
    ['Down', { tracks: 'pipeline', isDownward: true }, 25, await film(bed, 25, overPipe)],
    [
      'Shore',
      { tracks: 'vessel', isAshore: true },
      10,
      await film(shore, 10, (timeS) => shore.render(12 + timeS)),
    ],
  ];

  const socket = createSocket('udp4');
  onTestFinished(() => socket.close());
  const devices = [];
  for (const [name, more, rateHz, pictures] of cameras) {
    const link = { kind: 'rtp', host: LOOPBACK, port: await freePort() };
    const packetise = packetiser({ mostBytes: 1400 });
    const datagramsOf = (count) => packetise(pictures[count % pictures.length]);
    let count = 0;
    repeat(1000 / rateHz, () => {
      for (const datagram of datagramsOf(count++)) socket.send(datagram, link.port, LOOPBACK);
      onPicture(name);
    });
    devices.push({ ...newDevice(name, 'camera', link), ...more });
  }
  return devices;
}
