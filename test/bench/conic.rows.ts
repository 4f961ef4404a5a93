import { createMirrorRenderer, TRUE_MIRROR } from '../../electron/simulator/bench/mirror-renderer';
import { createBearingTracker, createMountCalibrator } from '../../electron/trackers/conic';
import { colourTable, MIN_CHROMA } from '../../electron/trackers/conic/bearing/colours';
import { Segmenter } from '../../electron/imaging/segmenter';
import { TURN_RAD } from '../../native-bridge/angles';
import { drive, WHEELBASE_M } from '../support/conic';
import { bestMs, keepingUp, withOpenCv } from './timing';

const ONE_COLOUR = `
image = data.reshape(480, 640, 3)
def segment(_):
    cv2.connectedComponentsWithStats(cv2.inRange(image, (120, 0, 0), (255, 100, 100)), connectivity=4)
result = best_ms(segment)
`;

export function rows() {
  const pose = { xM: 1.4, yM: 0.3, headingRad: 0.5 };
  const frame = createMirrorRenderer({ seed: 1 }).step({ timeS: 0, pose, defocus: 0.5 });
  // With no grey to skip, every pixel goes through the table.
  const tinted = {
    ...frame,
    rgb: frame.rgb.map((level, i) => (i % 3 === 0 ? Math.min(255, level + 90) : level)),
  };
  const lights = Array.from({ length: 32 }, (_, i) => ({
    name: `${i}`,
    hueRad: (TURN_RAD * i) / 32,
  }));
  const segmenter = new Segmenter(colourTable(lights), MIN_CHROMA);
  const against = (name, image, wanted) => {
    const peer = withOpenCv(ONE_COLOUR, image.rgb);
    const ours = bestMs(() => segmenter.regions(image), { calls: 30 });
    return {
      name,
      unit: 'ms',
      ours,
      ...(peer
        ? { peer: peer.result, peerName: `${peer.name}, one colour`, wanted }
        : keepingUp(30)),
    };
  };
  const tracker = createBearingTracker({ mirror: TRUE_MIRROR });
  const samples = drive();
  const calibrate = () => createMountCalibrator({ wheelbaseM: WHEELBASE_M }).step(samples);
  return [
    against('Segment a 640x480 mirror in 32 colours', frame, 2),
    against('The same, with every pixel coloured', tinted),
    { name: 'Three bearings from a frame', unit: 'ms', ours: bestMs(() => tracker.step(frame)) },
    { name: 'Calibrate from a drive of 9 m', unit: 'ms', ours: bestMs(calibrate, { calls: 1 }) },
  ];
}
