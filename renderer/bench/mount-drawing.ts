import type { SensorMount } from '../../electron/contract/conic';
import { radians, wrap } from '../../electron/geometry/plane';

type Mount = Pick<SensorMount, 'phiRad' | 'thetaRad'>;
export type MountPart = 'phi' | 'rho' | 'theta';

/** For before there is an estimate: angles at which each part can be told from the others. */
export const EXAMPLE_MOUNT: Mount = { phiRad: radians(45), thetaRad: radians(60) };

export const MOUNT_PARTS: Record<MountPart, { symbol: string; meaning: string }> = {
  phi: { symbol: 'φ', meaning: 'which way the sensor stands from the axle’s middle' },
  rho: { symbol: 'ρ', meaning: 'how far it stands from there' },
  theta: { symbol: 'θ', meaning: 'how far its axis is turned from that line' },
};

type Dot = readonly [x: number, y: number];

/** Rho is a few centimetres, so it is not to scale. */
const SIZES = { rho: 50, axis: 38, phiArc: 22, thetaArc: 21, label: 12 } as const;
const MIDDLE: Dot = [0, 0];

/** From above, with the heading up the page and angles anticlockwise. */
function towards([x, y]: Dot, angleRad: number, length: number): Dot {
  return [x - length * Math.sin(angleRad), y - length * Math.cos(angleRad)];
}

function arc(centre: Dot, fromRad: number, byRad: number, radius: number): string {
  const [from, to] = [fromRad, fromRad + byRad].map((angle) => towards(centre, angle, radius));
  return `M${from.join()}A${radius},${radius} 0 0 ${byRad > 0 ? 0 : 1} ${to.join()}`;
}

/** SVG paths about the middle of the axle, which reach no further than 100 from it. */
export function mountDrawing(mount: Mount): {
  sensor: Dot;
  axis: string;
  onwards: string;
  parts: Record<MountPart, { path: string; label: Dot }>;
} {
  const [phi, theta] = [wrap(mount.phiRad), wrap(mount.thetaRad)];
  const sensor = towards(MIDDLE, phi, SIZES.rho);
  const tip = towards(sensor, phi + theta, SIZES.axis);
  const barbs = [1, -1].map((side) => towards(tip, phi + theta + side * radians(150), 8));
  const beside = phi + Math.sign(phi || 1) * radians(90);
  return {
    sensor,
    axis: `M${sensor.join()}L${tip.join()}M${barbs[0].join()}L${tip.join()}L${barbs[1].join()}`,
    onwards: `M${sensor.join()}L${towards(sensor, phi, SIZES.axis - 6).join()}`,
    parts: {
      phi: {
        path: arc(MIDDLE, 0, phi, SIZES.phiArc),
        label: towards(MIDDLE, phi / 2, SIZES.phiArc + SIZES.label),
      },
      rho: {
        path: `M0,0L${sensor.join()}`,
        label: towards(towards(MIDDLE, phi, 0.6 * SIZES.rho), beside, SIZES.label - 2),
      },
      theta: {
        path: arc(sensor, phi, theta, SIZES.thetaArc),
        label: towards(sensor, phi + theta / 2, SIZES.thetaArc + SIZES.label),
      },
    },
  };
}
