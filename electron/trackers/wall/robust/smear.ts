import type { SonarBeam } from '../../../../native-bridge/readings';
import { radians } from '../../../geometry/plane';
import type { BeamProfile } from './beam-profile';
import { CELL_SHARE, SmearShapes, type Shape } from './smear-shapes';

/** The long echo of a surface that the fan meets aslant, from above or from below. */
export interface Smear {
  /** Along the middle of the fan. */
  readonly rangeM: number;
  /** The angle, up or down, from there to where the surface is nearest. */
  readonly dipRad: number;
  /** Where it begins and ends. */
  readonly fromM: number;
  readonly toM: number;
  /** Its strength on the sonar's scale, and in multiples of the beam's roughness. */
  readonly level: number;
  readonly contrast: number;
  /** The share of the echo that it explains, over the share that an upright wall would. */
  readonly advantage: number;
}

interface Match {
  readonly shape: Shape;
  /** The cell at which the shape starts, with a fraction. */
  readonly cell: number;
  readonly score: number;
}

/** A Ping360's, the narrowest in use. Too narrow a guess puts a slope nearer than it is. */
const USUAL_FAN_RAD = radians(25);
/** Nearer than this the transducer's ringing would pass for the front of an echo. */
const NEAREST_M = 0.5;
/** This share of the cells is taken to hold nothing but noise. */
const QUIET_SHARE = 0.35;

/** Matches the loudest echo of a beam against the shapes that a wall of any lean would give it. */
export class SmearFinder {
  #shapes?: SmearShapes;
  #cells = new Float64Array(0);
  #upright?: Match;
  #roughness = 0;

  /** What is nearer than `beyondM`, such as a fish, is passed over however loud it is. */
  load(profile: BeamProfile, { fanRad = USUAL_FAN_RAD, spanDb }: SonarBeam, beyondM: number): void {
    if (this.#shapes?.fanRad !== fanRad) this.#shapes = new SmearShapes(fanRad);
    this.#roughness = profile.roughness;
    this.#resample(profile, spanDb, beyondM > 0);
    const first = Math.floor(Math.log(Math.max(1, beyondM / NEAREST_M)) / CELL_SHARE);
    this.#cells.fill(0, 0, first);
    this.#upright = bestOf(
      this.#shapes.upright.map((shape) => this.#match(shape, first, this.#cells.length)),
    );
  }

  /** `dipRad` is given where it is known, and otherwise found. */
  find(dipRad?: number): Smear | undefined {
    const [shapes, upright] = [this.#shapes, this.#upright];
    if (!shapes || !upright || !(upright.score > 0)) return undefined;
    const loudest = Math.round(upright.cell);
    const near = (shape: Shape): Match =>
      this.#match(shape, loudest - shape.weights.length, loudest + 3);
    const { shape, cell, score } = near(shapes.at(dipRad ?? this.#dipRad(shapes, near)));
    const fromM = NEAREST_M * Math.exp(CELL_SHARE * cell);
    const height = score * Math.max(...shape.weights);
    return {
      rangeM: fromM * shape.middle,
      dipRad: shape.dipRad,
      fromM,
      toM: fromM * Math.exp(CELL_SHARE * shape.weights.length),
      level: height,
      contrast: height / this.#roughness,
      advantage: (score / upright.score) ** 2,
    };
  }

  #dipRad({ coarse }: SmearShapes, near: (shape: Shape) => Match): number {
    const scores = coarse.map((shape) => near(shape).score);
    const best = scores.indexOf(Math.max(...scores));
    const stepRad = coarse[1].dipRad - coarse[0].dipRad;
    return (
      coarse[best].dipRad + stepRad * peakOffset(scores[best - 1], scores[best], scores[best + 1])
    );
  }

  /** Into cells that grow with range, in which an echo has one shape however far off it is. */
  #resample(profile: BeamProfile, spanDb: number | undefined, isSlope: boolean): void {
    const { bins, binM } = profile;
    const count = Math.max(0, Math.floor(Math.log((bins.length * binM) / NEAREST_M) / CELL_SHARE));
    if (this.#cells.length !== count) this.#cells = new Float64Array(count);
    const [cells, growth] = [this.#cells, Math.exp(CELL_SHARE)];
    for (let cell = 0, edge = NEAREST_M / binM; cell < count; cell++, edge *= growth) {
      const from = Math.min(bins.length - 1, Math.round(edge));
      cells[cell] = profile.mean(from, Math.max(from + 1, Math.round(edge * growth)));
    }
    const loudest = Math.max(...cells);
    // From decibels to amplitude, with the loudest echo left as strong as it was.
    if (spanDb)
      cells.forEach(
        (db, cell) => (cells[cell] = loudest * 10 ** (((db - loudest) * spanDb) / 255 / 20)),
      );
    const quiet = cells.toSorted()[Math.floor(QUIET_SHARE * count)];
    // Noise adds to an echo in power, so that plain subtraction would shorten its faint ends.
    // Until a slope is known, that is wanted: a real upright wall has a long, faint tail.
    for (let cell = 0; cell < count; cell++) {
      const power = cells[cell] ** 2 - quiet ** 2;
      cells[cell] = isSlope ? Math.sign(power) * Math.sqrt(Math.abs(power)) : cells[cell] - quiet;
    }
  }

  /** Where a shape fits best, of the cells at which it may start. */
  #match(shape: Shape, from: number, to: number): Match {
    let [cell, score] = [from, -Infinity];
    for (let start = from; start < to; start++) {
      const here = this.#score(shape, start);
      if (here > score) [cell, score] = [start, here];
    }
    const offset = peakOffset(this.#score(shape, cell - 1), score, this.#score(shape, cell + 1));
    return { shape, cell: cell + offset, score };
  }

  #score({ weights }: Shape, start: number): number {
    const cells = this.#cells;
    const end = Math.min(weights.length, cells.length - start);
    let sum = 0;
    for (let i = Math.max(0, -start); i < end; i++) sum += weights[i] * cells[start + i];
    return sum;
  }
}

function bestOf(matches: readonly Match[]): Match {
  return matches.reduce((best, match) => (match.score > best.score ? match : best));
}

/** Of the parabola through three evenly spaced values, if the middle one is the highest. */
function peakOffset(before: number, peak: number, after: number): number {
  const bend = before - 2 * peak + after;
  return bend < 0 && peak >= Math.max(before, after) ? (before - after) / (2 * bend) : 0;
}
