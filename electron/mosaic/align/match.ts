import { readFile } from 'node:fs/promises';
import { deserialize } from 'node:v8';
import { Random } from '../../simulator/random';
import type { Source } from '../picture';
import { unwarped, warped, type Warp, type Xy } from '../warp';
import { CODE_WORDS, type Blobs } from './features';

/** One point, in the planes of two pictures. */
export type Tie = readonly [inA: Xy, inB: Xy];

export interface Link {
  readonly a: number;
  readonly b: number;
  readonly ties: readonly Tie[];
  /** Of each tie, in the plane's unit. */
  readonly sigma: number;
}

export interface Pair {
  readonly a: number;
  readonly b: number;
  /** Where the two are thought to lie, and how far out that may be. */
  readonly guess?: { readonly a: Warp; readonly b: Warp; readonly reach: number };
}

/** Of 256 bits. Unrelated codes differ by half of them. */
const MAX_DIFFERENT_BITS = 72;
/** A match must be this much nearer than the runner-up. */
const MAX_RATIO = 0.88;
const TRIALS = 1500;
/** Wide enough for the relief and perspective that a similarity leaves out. */
const TOLERANCE_GRAINS = 5;
const MAX_SCALE = 1.4;
/** Ties count once a square of this side, so that a blob seen at three sizes is not three proofs. */
const APART_GRAINS = 12;
const MIN_TIES = 9;
const MAX_TIES = 40;

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function likelyTies(a: Blobs, b: Blobs, code: 'upright' | 'turned', { guess }: Pair): Tie[] {
  const [codesA, codesB, places] = [a[code], b[code], b.places];
  const reach = guess?.reach ?? Infinity;
  const nearest = new Map<number, { bits: number; tie: Tie }>();
  for (let i = 0; i < codesA.length / CODE_WORDS; i++) {
    const inA = [a.places[2 * i], a.places[2 * i + 1]] as const;
    const [x, y] = guess ? unwarped(guess.b, warped(guess.a, inA)) : inA;
    let [best, least, next] = [0, 256, 256];
    for (let j = 0; j < codesB.length / CODE_WORDS; j++) {
      if (Math.abs(places[2 * j] - x) > reach || Math.abs(places[2 * j + 1] - y) > reach) continue;
      let bits = 0;
      for (let k = 0; k < CODE_WORDS && bits < next; k++)
        bits += bitsIn(codesA[CODE_WORDS * i + k] ^ codesB[CODE_WORDS * j + k]);
      if (bits < least) [best, least, next] = [j, bits, least];
      else if (bits < next) next = bits;
    }
    if (least > MAX_DIFFERENT_BITS || least > MAX_RATIO * next) continue;
    if (least < (nearest.get(best)?.bits ?? Infinity))
      nearest.set(best, { bits: least, tie: [inA, [places[2 * best], places[2 * best + 1]]] });
  }
  return Array.from(nearest.values(), ({ tie }) => tie);
}

/** The turn, scale and shift that best take the first of each tie to the second. */
export function similarityOf(ties: readonly Tie[]): Warp {
  const meanOf = (side: number, axis: number): number =>
    ties.reduce((sum, tie) => sum + tie[side][axis], 0) / ties.length;
  const [ax, ay, bx, by] = [meanOf(0, 0), meanOf(0, 1), meanOf(1, 0), meanOf(1, 1)];
  let [along, across, spread] = [0, 0, 0];
  for (const [[px, py], [qx, qy]] of ties) {
    along += (px - ax) * (qx - bx) + (py - ay) * (qy - by);
    across += (px - ax) * (qy - by) - (py - ay) * (qx - bx);
    spread += (px - ax) ** 2 + (py - ay) ** 2;
  }
  const [cos, sin] = [along / spread, across / spread];
  return [cos, -sin, bx - cos * ax + sin * ay, sin, cos, by - sin * ax - cos * ay, 0, 0];
}

/** The most ties that agree on one similarity (RANSAC), thinned. None, if they are too few. */
function agreeing(ties: readonly Tie[], grain: number): Tie[] {
  if (ties.length < MIN_TIES) return [];
  const random = new Random(1);
  const pick = (): Tie => ties[Math.floor(random.uniform(0, ties.length))];
  const fitting = ([cos, , x, sin, , y]: Warp): Tie[] => {
    if (!(Math.abs(Math.log(Math.hypot(cos, sin))) < Math.log(MAX_SCALE))) return [];
    return ties.filter(
      ([p, q]) =>
        (cos * p[0] - sin * p[1] + x - q[0]) ** 2 + (sin * p[0] + cos * p[1] + y - q[1]) ** 2 <
        (TOLERANCE_GRAINS * grain) ** 2,
    );
  };
  let best: Tie[] = [];
  // After ten times the trials that one good pair takes, a better answer is most unlikely.
  for (let n = 0; n < Math.min(TRIALS, 10 * (ties.length / best.length) ** 2); n++) {
    const found = fitting(similarityOf([pick(), pick()]));
    if (found.length > best.length) best = found;
  }
  for (let round = 0; round < 2; round++) best = fitting(similarityOf(best));

  const squareOf = ([inA]: Tie): string =>
    inA.map((value) => Math.floor(value / (APART_GRAINS * grain))).join();
  // The finest blobs come first, and are the most exact.
  const apart = [...new Map(best.reverse().map((tie) => [squareOf(tie), tie])).values()];
  if (apart.length < MIN_TIES) return [];
  const stride = Math.ceil(apart.length / MAX_TIES);
  return apart.filter((_, i) => i % stride === 0);
}

/** A job: the links among the pairs that do show the same ground. */
export async function matchPairs(
  args: { pictures: readonly Pick<Source, 'featuresFile' | 'grain'>[]; pairs: readonly Pair[] },
  onProgress: (progress: number) => void,
): Promise<Link[]> {
  const { pictures, pairs } = args;
  const featuresOf = async (index: number): Promise<Blobs[]> =>
    deserialize(await readFile(pictures[index].featuresFile)) as Blobs[];
  const links: Link[] = [];
  for (const [done, pair] of pairs.entries()) {
    const [a, b] = await Promise.all([featuresOf(pair.a), featuresOf(pair.b)]);
    const { grain } = pictures[pair.b];
    const tiesBy = (code: 'upright' | 'turned'): Tie[] =>
      agreeing(
        a.flatMap((blobs, kind) => likelyTies(blobs, b[kind], code, pair)),
        grain,
      );
    const upright = tiesBy('upright');
    const ties = upright.length > 0 ? upright : tiesBy('turned');
    if (ties.length > 0) links.push({ a: pair.a, b: pair.b, ties, sigma: grain });
    onProgress(done / pairs.length);
  }
  return links;
}
