import { ShoreCamera } from '../../electron/simulator/shore/shore-camera';
import { TRAFFIC } from '../../electron/simulator/shore/traffic';
import { createVesselTracker } from '../../electron/trackers/vessel';
import { bestMs, keepingUp, withOpenCv } from './timing';

const FRAMES = 20;
const FROM_S = 19;

/** One boat, from the same box on the same frames. Ours also searches for others, at 5 Hz. */
function row(width, height, rateHz, wanted) {
  const camera = new ShoreCamera({ seed: 1, light: 'day', width, height, traffic: [TRAFFIC[0]] });
  const frames = Array.from({ length: FRAMES }, (_, n) => camera.render(FROM_S + n / rateHz));
  const init = camera.boatsAt(FROM_S)[0].box;
  // To and fro, so that the boat never jumps.
  const order = [...frames.keys(), ...[...frames.keys()].reverse()];

  const tracker = createVesselTracker({ init });
  let index = 0;
  const step = (n) =>
    tracker.step({ rgb: frames[order[n]], width, height, index, timeS: index++ / rateHz });
  step(0);
  const ours = bestMs(step, { calls: order.length, rounds: 5 });
  if (step(0).vessels[0]?.id !== 1) throw new Error('the boat was lost, so the time means nothing');

  const peer = withOpenCv(
    `
frames = data.reshape(${FRAMES}, ${height}, ${width}, 3)[..., ::-1].copy()
order = ${JSON.stringify(order)}
tracker = cv2.TrackerCSRT_create()
tracker.init(frames[0], (${[init.x, init.y, init.width, init.height].map(Math.round)}))
result = best_ms(lambda n: tracker.update(frames[order[n]]), len(order), 5)`,
    Buffer.concat(frames),
  );
  return {
    name: `Vessel tracking, ${width}×${height} at ${rateHz} Hz`,
    ours,
    unit: 'ms',
    ...(peer ? { peer: peer.result, peerName: `${peer.name} CSRT`, wanted } : keepingUp(rateHz)),
  };
}

export function rows() {
  // The last is our worst case, with every frame searched: work that CSRT does not do at all.
  return [row(640, 360, 25, 5), row(1280, 720, 10, 5), row(640, 360, 5)];
}
