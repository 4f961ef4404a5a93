/** Where a wall may be sought, in degrees from the bow. */
export const LOOKS = [
  [0, 'Ahead'],
  [90, 'Starboard'],
  [180, 'Astern'],
  [-90, 'Port'],
] as const;
