import sharp from 'sharp';
import type { SonarBeam } from '../contract/samples';
import { fromFrame, polar, poseInFrame, radians, separation, type Pose } from '../geometry/plane';

export interface SonarSnapshot {
  /** The oldest first, each with the pose at its own time. */
  readonly beams: readonly (SonarBeam & { readonly pose: Pose })[];
}

const RADIUS_PX = 420;
const MARGIN_PX = 8;
const MAX_HALF_WIDTH_RAD = radians(4);
const RINGS = 5;

/** The fan as a PNG for print: bow up, dark on white, with a ring at each fifth of its range. */
export async function sonarPicture({ beams }: SonarSnapshot): Promise<Uint8Array> {
  const last = beams[beams.length - 1];
  const pixelsPerM = RADIUS_PX / last.rangeM;
  const halfRad = Math.max(radians(20), ...beams.map(({ bearingRad }) => Math.abs(bearingRad)));
  const width = 2 * Math.ceil(RADIUS_PX * Math.sin(Math.min(halfRad, Math.PI / 2)) + MARGIN_PX);
  const height = Math.ceil(RADIUS_PX * (1 + Math.max(0, -Math.cos(halfRad))) + 2 * MARGIN_PX);
  const grey = new Uint8Array(width * height).fill(255);

  /** Along an arc about a pose, in steps of under a pixel. */
  function arc(
    from: Pose,
    rangeM: number,
    middleRad: number,
    halfWidthRad: number,
    shade: number,
  ): void {
    const stepRad = 0.6 / Math.max(1, rangeM * pixelsPerM);
    for (let offRad = -halfWidthRad; offRad <= halfWidthRad; offRad += stepRad) {
      const { xM, yM } = fromFrame(from, polar(rangeM, middleRad + offRad));
      const [x, y] = [
        Math.round(width / 2 + yM * pixelsPerM),
        Math.round(MARGIN_PX + RADIUS_PX - xM * pixelsPerM),
      ];
      if (x >= 0 && x < width && y >= 0 && y < height) grey[y * width + x] = shade;
    }
  }

  beams.forEach(({ pose, bearingRad, rangeM, bins }, i) => {
    const stepRad = separation(bearingRad, (beams.at(i - 1) ?? last).bearingRad);
    const from = poseInFrame(last.pose, pose);
    for (let atM = 0; atM < Math.min(rangeM, last.rangeM); atM += 0.6 / pixelsPerM) {
      const level = bins[Math.floor((atM / rangeM) * bins.length)] / 255;
      arc(
        from,
        atM,
        bearingRad,
        Math.min(0.65 * stepRad, MAX_HALF_WIDTH_RAD),
        255 * (1 - level ** 1.5),
      );
    }
  });
  for (let ring = 1; ring <= RINGS; ring++) {
    arc(poseInFrame(last.pose, last.pose), (ring * last.rangeM) / RINGS, 0, halfRad, 150);
  }
  return sharp(grey, { raw: { width, height, channels: 1 } })
    .png()
    .toBuffer();
}
