import type { Footage, FootagePart, KnownLength } from '../contract/footage';
import type { View } from '../contract/view';
import { Projection } from '../geometry/projection';

type Parts = Pick<Footage, 'parts' | 'origin'>;

/** A finding's time may be this far from that of the frame whose view it has. */
const SLACK_S = 0.2;

/** The number of the part that was in view, from zero. */
export function partAt(parts: readonly FootagePart[], timeS: number): number | undefined {
  const within = (slackS: number): number =>
    parts.findIndex(({ spansS }) =>
      spansS.some(([fromS, toS]) => timeS >= fromS - slackS && timeS <= toS + slackS),
    );
  return [within(0), within(SLACK_S)].find((index) => index >= 0);
}

export function secondsOf({ spansS }: FootagePart): number {
  return spansS.reduce((sum, [fromS, toS]) => sum + toS - fromS, 0);
}

/** The longest of those with a scale, and with a depth if any has one. */
export function originAmong(
  parts: readonly FootagePart[],
  hasScale = parts.map(({ scale }) => scale !== 'unknown'),
): number | undefined {
  const best = parts
    .filter((_, i) => hasScale[i])
    .sort((a, b) => Number(b.hasDepth) - Number(a.hasDepth) || secondsOf(b) - secondsOf(a))
    .at(0);
  return best && parts.indexOf(best);
}

/** Where a part is now held to begin. The origin counts from zero in whatever it has not been given. */
export function startOfPart(
  { parts, origin }: Parts,
  index: number,
): { stationM?: number; depthM?: number } {
  const { pin, hasDepth, recorded } = parts[index];
  const unset = index === origin ? 0 : undefined;
  return {
    stationM: pin?.stationM ?? unset,
    depthM: hasDepth ? recorded?.depthM : (pin?.depthM ?? unset),
  };
}

/** If not, its elevations count from the camera's own as it begins, and say nothing of the depth. */
export function isDepthKnown({ hasDepth, pin }: FootagePart): boolean {
  return hasDepth || pin?.depthM !== undefined;
}

/** The metres in one of a view's own units. Undefined unless the ends are two points of the face. */
export function scaleBy({ ends, lengthM }: KnownLength, view: View): number | undefined {
  const projection = new Projection(view);
  const [a, b] = ends.map((end) => {
    const onFace = projection.toFace(end);
    return onFace && projection.unrolled(onFace);
  });
  const apart = a && b && Math.hypot(a.rightM - b.rightM, a.upM - b.upM);
  return apart ? lengthM / apart : undefined;
}
