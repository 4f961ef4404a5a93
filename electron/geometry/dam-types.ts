import type { Section, Site } from '../contract/site';

export const DAM_TYPES = ['gravity', 'arch', 'buttress', 'rockfill'] as const;
export type DamType = (typeof DAM_TYPES)[number];

export interface DamSize extends Pick<Site, 'startStationM' | 'crestM' | 'toeM'> {
  readonly lengthM: number;
}

export type DamShape = Pick<
  Site,
  'stretches' | 'section' | 'sections' | 'foundation' | 'joints' | 'blockKind'
>;

interface Proportions {
  readonly blockKind: Site['blockKind'];
  readonly jointSpacingM: number;
  /** The share of the length over which the valley's floor is level. */
  readonly floorShare: number;
  /** Depths below the crest and offsets towards the water, both as shares of the height. */
  readonly profile: readonly (readonly [depth: number, offset: number])[];
}

/** An arch's crown bulges most at two thirds of its depth, and overhangs its heel below that. */
const CUPOLA = Array.from({ length: 13 }, (_, i) => {
  const depth = i / 12;
  return [depth, 0.36 * depth - 0.27 * depth ** 2] as const;
});

// prettier-ignore
const PROPORTIONS: Record<DamType, Proportions> = {
  gravity: { blockKind: 'monolith', jointSpacingM: 15, floorShare: 0.5, profile: [[0, 0], [0.4, 0], [1, 0.06]] },
  arch: { blockKind: 'monolith', jointSpacingM: 15, floorShare: 0.3, profile: CUPOLA },
  buttress: { blockKind: 'bay', jointSpacingM: 10, floorShare: 0.6, profile: [[0, 0], [1, 0.8]] },
  rockfill: { blockKind: 'slab', jointSpacingM: 15, floorShare: 0.4, profile: [[0, 0], [1, 1.4]] },
};

/** An arch's crest turns through about 100 degrees. */
const ARCH_TURN_RAD = 1.75;
/** An arch's section is this much of its crown's at the abutments. */
const ABUTMENT_BULGE = 0.4;
/** The ground meets each end of the dam this share of its height below the crest. */
const ABUTMENT_DEPTH = 0.15;
const MAX_BLOCKS = 500;

const toCm = (metres: number): number => Math.round(100 * metres) / 100;

/** Usual proportions for a dam of this type and size, to be corrected from its drawings. */
export function typicalShape(type: DamType, size: DamSize): DamShape {
  const { startStationM, lengthM, crestM, toeM } = size;
  const { blockKind, jointSpacingM, floorShare, profile } = PROPORTIONS[type];
  const heightM = crestM - toeM;
  const stationAt = (share: number): number => toCm(startStationM + share * lengthM);
  const sectionOf = (bulge: number): Section =>
    profile.map(([depth, offset]) => ({
      elevationM: toCm(crestM - depth * heightM),
      offsetM: toCm(bulge * offset * heightM),
    }));
  const abutmentM = toCm(crestM - ABUTMENT_DEPTH * heightM);
  const blocks = Math.min(MAX_BLOCKS, Math.ceil(lengthM / jointSpacingM));

  const shape = {
    blockKind,
    stretches: [{ lengthM }],
    section: sectionOf(1),
    sections: undefined,
    foundation: [
      { stationM: stationAt(0), elevationM: abutmentM },
      { stationM: stationAt((1 - floorShare) / 2), elevationM: toeM },
      { stationM: stationAt((1 + floorShare) / 2), elevationM: toeM },
      { stationM: stationAt(1), elevationM: abutmentM },
    ],
    joints: Array.from({ length: blocks - 1 }, (_, i) => ({
      name: `J${i + 1}`,
      stationM: toCm(startStationM + (i + 1) * jointSpacingM),
    })),
  };
  if (type !== 'arch') return shape;
  return {
    ...shape,
    stretches: [{ lengthM, radiusM: Math.max(5, Math.round(lengthM / ARCH_TURN_RAD)) }],
    section: sectionOf(ABUTMENT_BULGE),
    sections: [
      { stationM: stationAt(0.5), points: sectionOf(1) },
      { stationM: stationAt(1), points: sectionOf(ABUTMENT_BULGE) },
    ],
  };
}

/** A whole site of this type: 150 m long and 40 m high, with its deepest part about station 75. */
export function typicalSite(type: DamType): Site {
  const levels = { startStationM: 0, crestM: 412, toeM: 372 };
  return {
    name: `Typical ${type} dam`,
    datum: 'sea level',
    poolLevelM: 410,
    ...levels,
    stationsRise: 'rightwards',
    notation: 'plain',
    facingRad: 0,
    hazards: [],
    ...typicalShape(type, { ...levels, lengthM: 150 }),
  };
}
