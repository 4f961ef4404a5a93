import { Dam } from '../../electron/simulator/dam';
import { FaceCamera } from '../../electron/simulator/face/face-camera';
import { createFaceTracker } from '../../electron/trackers/face';
import { bestMs, keepingUp, withOpenCv } from './timing';

/** Along the face and back at survey speed, so that key frames and knowing places again count. */
const FRAMES = 120;
const [WIDTH, HEIGHT] = [960, 540];

const PEER = `
frames = data.reshape(-1, ${HEIGHT}, ${WIDTH}, 3)
last = points = None
def klt(call):
    global last, points
    grey = cv2.cvtColor(frames[call], cv2.COLOR_RGB2GRAY)
    if last is not None:
        moved, found, _ = cv2.calcOpticalFlowPyrLK(last, grey, points, None)
        found = found.ravel() == 1
        cv2.findHomography(points[found], moved[found], cv2.RANSAC, 2)
        points = moved[found]
    if call % 10 == 0: points = cv2.goodFeaturesToTrack(grey, 200, 0.01, 15)
    last = grey
result = best_ms(klt, ${FRAMES}, 5)
`;

export function rows() {
  const [dam, camera] = [new Dam({}), new FaceCamera({ seed: 1, width: WIDTH, height: HEIGHT })];
  const frames = Array.from({ length: FRAMES }, (_, i) => {
    const turn = (2 * Math.PI * i) / FRAMES;
    const [stationM, depthM] = [4 - Math.cos(turn), 5 + 0.3 * Math.sin(turn)];
    const rgb = camera.render({ pose: dam.poseAt(stationM, 1.5), depthM, tiltRad: 0, lights: 1 });
    return { rgb: rgb.slice(), readings: { depthM, standOffM: 1.5, pitchRad: 0, rollRad: 0 } };
  });
  const tracker = createFaceTracker();
  const optics = { width: WIDTH, height: HEIGHT, viewRad: 1.4, leanRad: 0, tiltRad: 0 };
  let index = 0;
  function step(call) {
    const { status } = tracker.step({ ...optics, ...frames[call], index, timeS: index++ / 10 });
    if (index > 5 && status !== 'tracking') throw new Error(`The face tracker is ${status}.`);
  }
  const ours = bestMs(step, { calls: FRAMES, rounds: 5 });
  const openCv = withOpenCv(PEER, Buffer.concat(frames.map(({ rgb }) => rgb)));
  const against = openCv
    ? { peer: openCv.result, peerName: `${openCv.name} KLT on 200 corners`, wanted: 2 }
    : keepingUp(30);
  return [{ name: 'Face frame, 960 by 540', ours, unit: 'ms', ...against }];
}
