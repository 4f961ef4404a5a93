import { POOL_LEVEL_M } from '../../electron/simulator/site';

/** A plane section that goes this far across for 1 down, from the waterline. */
export const slope = (batter, poolLevelM = POOL_LEVEL_M) => [
  { elevationM: poolLevelM, offsetM: 0 },
  { elevationM: poolLevelM - 10, offsetM: 10 * batter },
];

/** A parabola that leans back at the crest and overhangs at the heel. */
const bulge = (mostM) =>
  Array.from({ length: 19 }, (_, i) => ({
    elevationM: 253.1 - 2.5 * i,
    offsetM: mostM * (1 - (i / 12 - 1) ** 2),
  }));

/** An arch that is curved both ways, between straight and reversed wings, in a valley. */
export const CUPOLA = {
  name: 'Cupola',
  datum: 'sea level',
  poolLevelM: 250,
  crestM: 253,
  toeM: 210,
  startStationM: 100,
  stationsRise: 'leftwards',
  notation: 'plain',
  facingRad: 2,
  stretches: [{ lengthM: 15 }, { lengthM: 70, radiusM: 60 }, { lengthM: 15, radiusM: -80 }],
  section: bulge(2),
  sections: [
    { stationM: 145, points: bulge(6) },
    { stationM: 200, points: bulge(2) },
  ],
  foundation: [
    { stationM: 100, elevationM: 230 },
    { stationM: 104, elevationM: 226 },
    { stationM: 106, elevationM: 210 },
    { stationM: 195, elevationM: 210 },
    { stationM: 200, elevationM: 249 },
  ],
  joints: [115, 131, 148, 163, 185].map((stationM, i) => ({ name: `J${i + 1}`, stationM })),
  hazards: [
    {
      name: 'the intake',
      kind: 'intake',
      area: { fromStationM: 133, toStationM: 137, lowM: 234, highM: 238 },
      reachM: 0,
      clearanceM: 2,
    },
    {
      name: 'the pier',
      kind: 'pier',
      area: { fromStationM: 175, toStationM: 177, lowM: 238, highM: 253 },
      reachM: 2,
      clearanceM: 1,
    },
  ],
};

/** The face of a rockfill dam, at 1.4 across for 1 down. */
export const SLAB = {
  ...CUPOLA,
  name: 'Slab',
  stationsRise: 'rightwards',
  stretches: [{ lengthM: 100 }],
  section: slope(1.4, CUPOLA.poolLevelM),
  sections: undefined,
};
