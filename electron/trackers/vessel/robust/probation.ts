import type { Box } from '../../../contract/box';
import { centreOf, distance } from '../../../imaging/box';
import { likeness } from '../imaging/features';
import type { Views } from './appearance';
import type { Proposal } from './detector';

/** A hull goes on looking as it first did; foam and glitter do not. */
const LEAST_LIKENESS = 0.65;
/** Contrast times seconds: a clear vessel is believed in half a second, a faint one in three. */
const PROOF_S = 13;
const LEAST_SIGHTINGS = 4;
const MOST_UNSEEN_S = 0.45;
const MOST_WAITING = 32;

export interface Candidate {
  /** As it was first seen. */
  readonly portrait: Float32Array;
  box: Box;
  unseenS: number;
  proofS: number;
  sightings: number;
}

/** Holds new sightings until they have lasted, and kept their shape, as no wave does. */
export class Probation {
  #candidates: Candidate[] = [];

  constructor(private readonly views: Views) {}

  /** Gives those that have now proved themselves. */
  review(sightings: readonly Proposal[], elapsedS: number): Candidate[] {
    const waiting = new Set(this.#candidates);
    for (const candidate of waiting) {
      candidate.unseenS += elapsedS;
    }
    const seen = sightings.map(({ box, contrast }) => {
      const portrait = this.views.portrait(box);
      const known = [...waiting].find(
        (one) => isNear(one.box, box) && likeness(one.portrait, portrait) >= LEAST_LIKENESS,
      );
      if (!known) {
        return { portrait: portrait.slice(), box, unseenS: 0, proofS: 0, sightings: 1 };
      }
      waiting.delete(known);
      const proofS = known.proofS + contrast * elapsedS;
      return { ...known, box, unseenS: 0, proofS, sightings: known.sightings + 1 };
    });

    const isProved = ({ proofS, sightings }: Candidate): boolean =>
      proofS >= PROOF_S && sightings >= LEAST_SIGHTINGS;
    this.#candidates = [
      ...seen.filter((candidate) => !isProved(candidate)),
      ...[...waiting].filter(({ unseenS }) => unseenS <= MOST_UNSEEN_S).slice(0, MOST_WAITING),
    ];
    return seen.filter(isProved);
  }
}

function isNear(a: Box, b: Box): boolean {
  const isSameSize = Math.abs(Math.log((a.width * a.height) / (b.width * b.height))) < Math.LN2;
  return isSameSize && distance(centreOf(a), centreOf(b)) < Math.max(a.width, a.height);
}
