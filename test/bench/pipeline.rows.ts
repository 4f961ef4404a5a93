import { BedCamera } from '../../electron/simulator/bed/bed-camera';
import { pipeAt } from '../../electron/simulator/bed/pipe';
import { createPipelineTracker } from '../../electron/trackers/pipeline';
import { PipeImage } from '../../electron/trackers/pipeline/imaging/picture';
import { DIFFUSION } from '../../electron/trackers/pipeline/paper/tracker';
import { bestMs, keepingUp, withOpenCv } from './timing';

/** The paper's size, which the tracker does not shrink. */
const SIZE = { width: 370, height: 200 };
/** A round is long enough to include one of the default's periodic searches. */
const FRAMES = 50;

// OpenCV diffuses only three channels together, so a channel is charged a third.
const PEER = `
image = data.reshape(${SIZE.height}, ${SIZE.width}, 3)
def diffuse(_): return cv2.ximgproc.anisotropicDiffusion(image, 0.1, ${DIFFUSION[0]} / 255, ${DIFFUSION[1]})
smooth = np.ascontiguousarray(diffuse(0)[:, :, 0])
def lines(_):
    slope = cv2.magnitude(cv2.Sobel(smooth, cv2.CV_32F, 1, 0), cv2.Sobel(smooth, cv2.CV_32F, 0, 1))
    edges = cv2.compare(slope, 2 * cv2.norm(slope) / slope.size ** 0.5, cv2.CMP_GT)
    cv2.HoughLines(edges, 1, np.pi / 180, 60)
result = [best_ms(diffuse, 3), best_ms(lines)]
`;

export function rows() {
  const camera = new BedCamera({ seed: 1, ...SIZE });
  const viewAt = (xM) => ({ xM, ...pipeAt(xM), altitudeM: 1.5, timeS: xM });
  const flight = Array.from({ length: FRAMES }, (_, i) => camera.render(viewAt(5 + i / 50)));
  const bare = [camera.render({ ...viewAt(5), yM: 9 })];
  const frameMs = (method, pictures, calls = FRAMES) => {
    const tracker = createPipelineTracker({ method });
    let index = 0;
    const step = (call) =>
      tracker.step({ ...SIZE, index, timeS: index++ / 25, rgb: pictures[call % pictures.length] });
    return bestMs(step, { calls });
  };

  const picture = new PipeImage(SIZE);
  picture.load(flight[0]);
  const diffusionMs = bestMs(() => {
    picture.select([1, 0, 0]);
    picture.diffuse(...DIFFUSION);
  });
  const openCv = withOpenCv(PEER, flight[0]);
  const against = (peerMs, what, wanted) =>
    openCv
      ? { peer: peerMs(...openCv.result), peerName: `${openCv.name} ${what}`, wanted }
      : keepingUp(25);
  const chain = against((diffusion, lines) => diffusion + lines, 'diffusion, Sobel, Hough', 1);
  const full = new BedCamera({ seed: 1 });
  return [
    {
      name: 'Diffusion, a channel',
      ours: diffusionMs,
      ...against((diffusion) => diffusion / 3, 'anisotropicDiffusion', 3),
    },
    { name: 'Pipeline frame, following', ours: frameMs('default', flight), ...chain },
    { name: 'Pipeline frame, searching', ours: frameMs('default', bare, 5), ...chain },
    { name: 'Pipeline frame, paper', ours: frameMs('paper', flight), ...chain },
    { name: 'Simulated bed, 640 by 360', ours: bestMs((call) => full.render(viewAt(call))) },
  ].map((row) => ({ ...row, unit: 'ms' }));
}
