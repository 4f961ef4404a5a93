import type { Clock } from '../../../native-bridge/clock';
import type { Link } from '../../../native-bridge/links/link';
import { MoteNetworkEmulator } from '../../../native-bridge/mote/emulator';
import type { NetworkCamera } from '../../contract/network';
import { isInPicture } from '../../geometry/lens';
import { inCameraFrame, pixelOf } from '../../geometry/placed-camera';
import type { Point } from '../../geometry/plane';
import type { Random } from '../random';

const NOISE_PX = 0.7;
const RADIO_LOSS = 0.1;

/** Motes at addresses from 1, each seeing the buoy where geometry puts it, give or take a pixel. */
export function startMotes(
  cameras: readonly NetworkCamera[],
  link: Link,
  clock: Clock,
  random: Random,
  buoy: () => Point,
): void {
  new MoteNetworkEmulator({
    link,
    clock,
    nodes: cameras.map((_, i) => i + 1),
    loss: RADIO_LOSS,
    see(node) {
      const camera = cameras[node - 1];
      const { xM, yM } = buoy();
      const pixel = pixelOf(camera, [xM, yM, 0]);
      if (!pixel || !isInPicture(camera, pixel)) return undefined;
      const [right, down, ahead] = inCameraFrame(camera.pose, [xM, yM, 0]);
      const noise = (): number => random.normal(NOISE_PX / camera.intrinsics.fxPx);
      return { x: right / ahead + noise(), y: down / ahead + noise() };
    },
  }).start();
}
