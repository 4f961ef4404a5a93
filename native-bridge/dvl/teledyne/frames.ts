import type { BodyVelocity } from '../report';

export const NO_VELOCITY = -32768;

/** Starboard, forward and up; or east, north and up. */
export type Triple = readonly [number, number, number];

/**
 * From speeds along four convex beams, each positive towards its transducer. Beam 3 looks ahead,
 * and beam 2 to starboard. One beam may be missing, since opposite pairs have the same sum.
 */
export function fromBeams(beams: readonly number[], beamAngleRad: number): Triple | undefined {
  const missing = beams.filter((beam) => beam === NO_VELOCITY).length;
  if (missing > 1) return undefined;
  const signs = [1, 1, -1, -1];
  const excess = beams.reduce(
    (sum, beam, i) => sum + (beam === NO_VELOCITY ? 0 : signs[i] * beam),
    0,
  );
  const [b1, b2, b3, b4] = beams.map((beam, i) =>
    beam === NO_VELOCITY ? -signs[i] * excess : beam,
  );
  const across = 2 * Math.sin(beamAngleRad);
  return [
    (b1 - b2) / across,
    (b4 - b3) / across,
    (b1 + b2 + b3 + b4) / (4 * Math.cos(beamAngleRad)),
  ];
}

/** Undoes the turns that an instrument made: its heading, then its pitch, then its roll. */
export function unturned(
  [east, north, up]: Triple,
  headingRad: number,
  pitchRad: number,
  rollRad: number,
): Triple {
  const [levelStarboard, levelForward] = turned(east, north, headingRad);
  const [forward, pitchedUp] = turned(levelForward, up, -pitchRad);
  const [starboard, bodyUp] = turned(levelStarboard, pitchedUp, rollRad);
  return [starboard, forward, bodyUp];
}

function turned(x: number, y: number, angleRad: number): [number, number] {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** PD0 gives the ground's speed past the instrument, in mm/s. */
export function overGround([starboard, forward, up]: Triple): BodyVelocity {
  return { surgeMps: -forward / 1000, swayMps: -starboard / 1000, heaveMps: up / 1000 };
}
