import type { RgbImage } from '../../../../native-bridge/video/frame';
import type { Mirror } from '../../../contract/conic';
import { Gaussian } from '../../estimation/gaussian';
import { edgesOf, type Edge } from './edges';

type Circle = Pick<Mirror, 'xPx' | 'yPx' | 'radiusPx'>;

/** The coarse search's step, and the smallest rim, as shares of the picture's shorter side. */
const STEP = 1 / 60;
const MIN_RADIUS = 0.2;
/** An edge runs round a centre, or towards it, if it is within about ten degrees of doing so. */
const ALIGNED = 0.17;
/** The share of a rim that must show. */
const MIN_COVER = 0.3;
const SECTORS = 90;
/** How far a cone's tip is expected from the centre of its rim, in radii. */
const TIP_SIGMA = 0.002;
/** Of an edge's direction. Generous, since neighbouring edges err together. */
const DIRECTION_SIGMA_RAD = 0.2;

/** Finds the rim, and then the point where radial edges meet. Undefined if no rim shows. */
export function findMirror(image: RgbImage): Mirror | undefined {
  const { width, height } = image;
  const edges = edgesOf(image);
  const stepPx = STEP * Math.min(width, height);
  const rim = [2, 1, 0.5, 0.25, 0.25].reduce(
    (circle, steps) => fitRim(edges, circle, steps * stepPx),
    roughRim(edges, image, stepPx),
  );
  const sectors = onRim(edges, rim, stepPx / 4).map(({ x, y }) =>
    Math.floor((SECTORS * Math.atan2(y - rim.yPx, x - rim.xPx)) / (2 * Math.PI)),
  );
  if (new Set(sectors).size < MIN_COVER * SECTORS) return undefined;
  return { ...radialCentre(edges, rim), width, height };
}

/** The circle that most edges run along, of those centred in the middle of the picture. */
function roughRim(edges: readonly Edge[], { width, height }: RgbImage, stepPx: number): Circle {
  const votes = new Int32Array(Math.ceil(Math.hypot(width, height) / stepPx) + 1);
  let best = { votes: -1, xPx: 0, yPx: 0, radiusPx: 0 };
  for (let yPx = height / 4; yPx <= (3 * height) / 4; yPx += stepPx) {
    for (let xPx = width / 4; xPx <= (3 * width) / 4; xPx += stepPx) {
      votes.fill(0);
      for (const { x, y, nx, ny } of edges) {
        const radiusPx = Math.sqrt((x - xPx) ** 2 + (y - yPx) ** 2);
        if (Math.abs((x - xPx) * ny - (y - yPx) * nx) < ALIGNED * radiusPx) {
          votes[Math.floor(radiusPx / stepPx)] += 1;
        }
      }
      for (let ring = Math.round(MIN_RADIUS / STEP); ring < votes.length; ring++) {
        const both = votes[ring - 1] + votes[ring];
        if (both > best.votes) best = { votes: both, xPx, yPx, radiusPx: ring * stepPx };
      }
    }
  }
  return best;
}

function onRim(edges: readonly Edge[], rim: Circle, withinPx: number): Edge[] {
  return edges.filter(({ x, y, nx, ny }) => {
    const [dx, dy] = [x - rim.xPx, y - rim.yPx];
    const isNear = Math.abs(Math.hypot(dx, dy) - rim.radiusPx) < withinPx;
    return isNear && Math.abs(dx * ny - dy * nx) < ALIGNED * rim.radiusPx;
  });
}

function fitRim(edges: readonly Edge[], rim: Circle, withinPx: number): Circle {
  const fit = new Gaussian([rim.xPx, rim.yPx, rim.radiusPx], [withinPx, withinPx, withinPx]);
  for (const { x, y } of onRim(edges, rim, withinPx)) {
    const [dx, dy] = [x - fit.mean[0], y - fit.mean[1]];
    const radiusPx = Math.hypot(dx, dy);
    const gradient = [dx / radiusPx, dy / radiusPx, 1];
    fit.correct({ residual: radiusPx - fit.mean[2], gradient, variance: withinPx ** 2 });
  }
  const [xPx, yPx, radiusPx] = fit.mean;
  return { xPx, yPx, radiusPx };
}

/** Upright things in the room point at the mirror's axis (the paper's section 5). */
function radialCentre(edges: readonly Edge[], rim: Circle): Circle {
  const sigmaPx = TIP_SIGMA * rim.radiusPx;
  const fit = new Gaussian([rim.xPx, rim.yPx], [sigmaPx, sigmaPx]);
  for (const { x, y, nx, ny } of edges) {
    const radiusPx = Math.hypot(x - rim.xPx, y - rim.yPx);
    const isInside = radiusPx > 0.05 * rim.radiusPx && radiusPx < 0.95 * rim.radiusPx;
    const missPx = (x - rim.xPx) * nx + (y - rim.yPx) * ny;
    if (!isInside || Math.abs(missPx) > ALIGNED * radiusPx) continue;
    fit.correct({
      residual: (x - fit.mean[0]) * nx + (y - fit.mean[1]) * ny,
      gradient: [nx, ny],
      variance: (DIRECTION_SIGMA_RAD * radiusPx) ** 2,
    });
  }
  return { xPx: fit.mean[0], yPx: fit.mean[1], radiusPx: rim.radiusPx };
}
