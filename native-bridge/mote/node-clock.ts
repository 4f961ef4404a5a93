import { TICKS_PER_S, TICKS_WRAP } from './messages';

/** FTSP keeps 8. The host stamps its beacons before USB and the radio, so it needs more. */
const PAIRS = 64;
/** Draws the skew towards zero while the pairs span only a few seconds. In seconds squared. */
const SKEW_RIDGE_S2 = 4;
/** A pair this far from the line was held up on its way. */
const STRAY_S = 0.05;
/** As in FTSP, so many strays in a row mean that the line is what is wrong. */
const STRAYS_TO_RESTART = 3;
/** No delay explains this: the node has restarted. */
const JUMP_S = 2;

/** One node's clock against the host's: a line fitted to the times of beacons on both, as in FTSP. */
export class NodeClock {
  #pairs: { nodeS: number; offsetS: number }[] = [];
  #line?: { nodeS: number; offsetS: number; slope: number };
  #latest = { ticks: 0, nodeS: 0 };
  #strays = 0;
  #errorS?: number;

  /** How much faster the node's clock runs, as a share. */
  get skew(): number | undefined {
    return this.#line && 1 / (1 + this.#line.slope) - 1;
  }

  /** The pairs' scatter about the line. A delay that they all share cannot be seen in it. */
  get errorS(): number | undefined {
    return this.#errorS;
  }

  hostTimeS(ticks: number): number | undefined {
    if (!this.#line) return undefined;
    const nodeS = this.#unwrap(ticks);
    return nodeS + this.#line.offsetS + this.#line.slope * (nodeS - this.#line.nodeS);
  }

  add(ticks: number, hostS: number): void {
    const missS = Math.abs((this.hostTimeS(ticks) ?? hostS) - hostS);
    if (missS > STRAY_S) {
      if (missS < JUMP_S && ++this.#strays < STRAYS_TO_RESTART) return;
      this.#pairs = [];
    }
    this.#strays = 0;
    const nodeS = this.#unwrap(ticks);
    this.#latest = { ticks, nodeS };
    this.#pairs = [...this.#pairs.slice(1 - PAIRS), { nodeS, offsetS: hostS - nodeS }];
    this.#fit();
  }

  #unwrap(ticks: number): number {
    const ahead = ticks - this.#latest.ticks;
    return this.#latest.nodeS + (ahead - TICKS_WRAP * Math.round(ahead / TICKS_WRAP)) / TICKS_PER_S;
  }

  #fit(): void {
    const pairs = this.#pairs;
    const total = (term: (pair: (typeof pairs)[number]) => number): number =>
      pairs.reduce((sum, pair) => sum + term(pair), 0);
    const nodeS = total((pair) => pair.nodeS) / pairs.length;
    const offsetS = total((pair) => pair.offsetS) / pairs.length;
    const slope =
      total((pair) => (pair.nodeS - nodeS) * (pair.offsetS - offsetS)) /
      (total((pair) => (pair.nodeS - nodeS) ** 2) + SKEW_RIDGE_S2);
    const squares = total((pair) => (pair.offsetS - offsetS - slope * (pair.nodeS - nodeS)) ** 2);
    this.#line = { nodeS, offsetS, slope };
    this.#errorS = pairs.length > 2 ? Math.sqrt(squares / (pairs.length - 2)) : undefined;
  }
}
