import { Dam } from '../../electron/simulator/dam';
import { crestCameras } from '../../electron/simulator/network/crest-cameras';
import { MarkerCamera } from '../../electron/simulator/network/marker-camera';
import { createNetworkTracker, createNodeDetector } from '../../electron/trackers/network';
import { aloft, film, ring } from '../support/camera-networks';
import { bestMs, keepingUp, withOpenCv } from './timing';

const DETECTIONS = 10_000;

/** An update is one detection from every camera, each undistorted, gated and answered. */
function updateMs(count, method) {
  const [cameras, updates] = [ring(count), DETECTIONS / count];
  const seen = film(cameras, aloft, { seconds: updates / 10 });
  const run = () => {
    const tracker = createNetworkTracker({ cameras, method, cost: 0 });
    for (const detection of seen) tracker.step(detection);
  };
  return bestMs(run, { calls: 1, rounds: 4 }) / updates;
}

/** The covariance form, with all the cameras in one measurement, and nothing but its algebra. */
const stackedKalman = (count) =>
  withOpenCv(`
kalman = cv2.KalmanFilter(6, ${2 * count}, 0, cv2.CV_64F)
kalman.measurementMatrix = np.random.default_rng(1).normal(size=(${2 * count}, 6))
z = np.zeros((${2 * count}, 1))
result = best_ms(lambda _: (kalman.predict(), kalman.correct(z)), ${count > 50 ? '1, 1' : '10, 3'})`);

function nodeRows() {
  const dam = new Dam();
  const view = new MarkerCamera(crestCameras(dam.poseAt.bind(dam))[2]);
  const render = (i) => {
    const { xM, yM } = dam.poseAt(i / 10, 4);
    return { ...view.render(i / 5, [xM, yM, 0]), index: i, timeS: i / 5 };
  };
  const frames = Array.from({ length: 10 }, (_, i) => render(i));
  const detector = createNodeDetector();
  const peer = withOpenCv(
    `
frames = data.reshape(10, 180, 320, 3)
reference = frames[0].astype(np.float32)
def find(i):
    moved = cv2.absdiff(frames[i], cv2.convertScaleAbs(reference)) > 30
    cv2.accumulateWeighted(frames[i], reference, 0.05)
    orange = cv2.inRange(cv2.cvtColor(frames[i], cv2.COLOR_RGB2HSV), (0, 90, 30), (21, 255, 255))
    return moved, cv2.connectedComponentsWithStats(orange)
result = best_ms(find)`,
    Buffer.concat(frames.map(({ rgb }) => rgb)),
  );
  return [
    {
      name: 'Camera node, a 320×180 frame',
      ours: bestMs((i) => detector.step(frames[i]), { rounds: 30 }),
      unit: 'ms',
      ...(peer ? { peer: peer.result, peerName: `${peer.name}, like steps` } : keepingUp(5)),
    },
    {
      name: 'Marker camera, rendering that frame',
      ours: bestMs(render, { rounds: 20 }),
      unit: 'ms',
    },
  ];
}

export function rows() {
  const fusion = [5, 50, 500].flatMap((count) => {
    const peer = stackedKalman(count);
    const row = (method) => ({
      name: `Network ${method}, an update of ${count} cameras`,
      ours: updateMs(count, method),
      unit: 'ms',
    });
    return [
      {
        ...row('eif'),
        ...(peer ? { peer: peer.result, peerName: `${peer.name} KalmanFilter` } : keepingUp(10)),
      },
      row('active'),
      row('ml'),
    ];
  });
  return [...fusion, ...nodeRows()];
}
