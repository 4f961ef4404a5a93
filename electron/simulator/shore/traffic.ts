import type { Colour } from './view';

const PERIOD_S = 90;

export interface Boat {
  readonly name: string;
  readonly lengthM: number;
  readonly hull: Colour;
  /** When, within the traffic's period, it sets out from beyond the picture's edge. */
  readonly fromS: number;
  readonly toS: number;
  readonly route: (timeS: number) => readonly [rightM: number, awayM: number];
}

/** The ferry hides the workboat at about 38 s. The launch is before the camera at about 20 s. */
export const TRAFFIC: readonly Boat[] = [
  {
    name: 'launch',
    lengthM: 7,
    hull: [232, 232, 226],
    fromS: -26,
    toS: 35,
    route: (t) => [-24 + 1.15 * t - 0.09 * Math.min(t, 0) ** 2, 90 - 2.25 * t],
  },
  {
    name: 'ferry',
    lengthM: 13,
    hull: [196, 58, 42],
    fromS: 5,
    toS: 65,
    route: (t) => [8 + 3 * (t - 38), 122],
  },
  {
    name: 'workboat',
    lengthM: 10,
    hull: [236, 186, 52],
    fromS: 10,
    toS: 74,
    route: (t) => [8 - 2.8 * (t - 38), 132],
  },
];

/** The time on a boat's own route; undefined between its passages. */
export function routeTime({ fromS, toS }: Boat, timeS: number): number | undefined {
  const routeS = timeS - PERIOD_S * Math.floor((timeS - fromS) / PERIOD_S);
  return routeS <= toS ? routeS : undefined;
}
