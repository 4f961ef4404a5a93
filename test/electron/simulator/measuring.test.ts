import { describe, expect, test } from 'vitest';
import { measure } from '../../../electron/derived/measuring';
import { Face } from '../../../electron/geometry/face';
import { minus, norm } from '../../../electron/geometry/space';
import { FaceCamera } from '../../../electron/simulator/face/face-camera';
import { SiteDam } from '../../../electron/simulator/site-dam/site-dam';
import { CUPOLA, SLAB } from '../../support/dams';

const [WIDTH, HEIGHT] = [800, 450];
const LENS = {
  size: { widthPx: WIDTH, heightPx: HEIGHT },
  intrinsics: { fxPx: 470, fyPx: 468, cxPx: 405, cyPx: 221 },
  distortion: [-0.25, 0.06, 0.001, -0.0005],
};
const STAND_OFF_M = 1.5;
/** The middles of the lines, right of and down from the camera's foot, and the ways that they run. */
const LINES = [
  { name: 'down the right edge', middleM: [1.42, 0], way: [0, 1], colour: [255, 0, 0] },
  { name: 'out to the left edge', middleM: [-0.87, 0.2], way: [1, 0.2], colour: [0, 0, 255] },
  { name: 'along the top edge', middleM: [0, -0.68], way: [1, 0], colour: [0, 255, 0] },
];

/** The ends of a line on the face that are truly 1 m apart. */
function endsOf(dam, foot, { middleM: [rightM, downM], way }) {
  const rightward = dam.site.stationsRise === 'rightwards' ? 1 : -1;
  const ends = (reach) =>
    [-reach, reach].map((by) => ({
      stationM: foot.stationM + rightward * (rightM + by * way[0]),
      depthM: foot.depthM + downM + by * way[1],
    }));
  const apartM = (reach) => norm(minus(...ends(reach).map((end) => dam.pointAt(end))));
  return ends(0.5 / apartM(0.5));
}

/** The middles of the two spots of one colour, from the pixels alone. */
function findSpots(rgb, colour) {
  const channel = colour.indexOf(255);
  const found = [];
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const others = Math.max(rgb[3 * i + ((channel + 1) % 3)], rgb[3 * i + ((channel + 2) % 3)]);
    if (rgb[3 * i + channel] > 1.5 * others + 10) found.push([i % WIDTH, Math.floor(i / WIDTH)]);
  }
  const isFirst = ([x, y]) => Math.hypot(x - found[0][0], y - found[0][1]) < 40;
  return [found.filter(isFirst), found.filter((pixel) => !isFirst(pixel))].map((pixels) => {
    const mean = (axis) => pixels.reduce((sum, pixel) => sum + pixel[axis], 0) / pixels.length;
    return { x: (mean(0) + 0.5) / WIDTH, y: (mean(1) + 0.5) / HEIGHT };
  });
}

describe.each([
  ['a 1.4:1 slab', SLAB, 140, 6],
  ["a cupola's shoulder", CUPOLA, 152, 6],
  ["a cupola's flank", CUPOLA, 122, 14.6],
  ["a cupola's overhang", CUPOLA, 158, 35],
])('on %s, through a lens with k1 of -0.25', (_, site, stationM, depthM) => {
  test('lines of 1 m at the edges of the picture measure within 2 %', () => {
    const dam = new SiteDam(site);
    const square = { pose: dam.poseAt(stationM, STAND_OFF_M, depthM), depthM };
    const [yawRad, pitchRad, rollRad] = [0.03, 0.02 - dam.leanFrom(square), 0.03];
    const camera = new FaceCamera({ site, seed: 1, lens: LENS });
    const spots = LINES.flatMap((line) =>
      endsOf(dam, dam.footOf(square), line).map((end) => ({ end, ...line })),
    );
    const paintConcrete = camera.texture.paint.bind(camera.texture);
    camera.texture.paint = (patch) => {
      paintConcrete(patch);
      for (const { end, colour } of spots) patch.spot(end, 0.025, colour, 1);
    };
    const pose = { ...square.pose, headingRad: square.pose.headingRad + yawRad };
    const rgb = camera.render({ pose, depthM, tiltRad: pitchRad, rollRad, lights: 1 });

    // The console knows how the camera stood, and takes the face's shape from its own model.
    const face = new Face(site);
    const level = face.patchAt({ stationM, elevationM: site.poolLevelM - depthM });
    const elevationM = site.poolLevelM - depthM - STAND_OFF_M * Math.sin(level.leanRad);
    const view = {
      ...face.patchAt({ stationM, elevationM }),
      ...{ standOffM: STAND_OFF_M, standOffSigmaM: 0.01, yawRad, yawSigmaRad: 0.01 },
      ...{ pitchRad, rollRad, lens: LENS, aspect: WIDTH / HEIGHT },
      viewRad: 2 * Math.atan(WIDTH / 2 / LENS.intrinsics.fxPx),
    };
    for (const { name, colour } of LINES) {
      const points = findSpots(rgb, colour);
      const errorWith = (changes) => {
        const still = { width: WIDTH, height: HEIGHT };
        const { value } = measure(
          { kind: 'length', points },
          { view: { ...view, ...changes }, still },
        );
        return Math.abs(value / 1000 - 1);
      };
      const fromEdge = Math.min(...points.flatMap(({ x, y }) => [x, 1 - x, y, 1 - y]));
      expect(fromEdge, name).toBeLessThan(0.1);
      expect(errorWith({}), name).toBeLessThan(0.02);
      expect(errorWith({ lens: undefined }), `${name}, taken for a pinhole's`).toBeGreaterThan(
        0.04,
      );
    }
  });
});
