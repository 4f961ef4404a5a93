import type { Heading, Velocity } from '../../../../native-bridge/readings';
import { radians, type Pose } from '../../../geometry/plane';
import type { Echo } from './echoes';

/** A beam, reduced to its echoes. */
export interface HeardBeam {
  readonly kind: 'beam';
  readonly timeS: number;
  readonly bearingRad: number;
  readonly rangeM: number;
  readonly binM: number;
  readonly echoes: readonly Echo[];
  /** By dead reckoning. */
  readonly pose: Pose;
  /** How far the head had turned in all. */
  readonly travelRad: number;
}

export type Cue = HeardBeam | Heading | Velocity;

/** No wall is seen over more than this, so older beams of a full turn are of no use. */
const MAX_SPAN_RAD = radians(150);
const MAX_CUES = 2000;

/** What has been heard since the head last turned back: enough to find a wall, and to replay. */
export class Pass {
  #cues: Cue[] = [];
  #beams: HeardBeam[] = [];

  get beams(): readonly HeardBeam[] {
    return this.#beams;
  }

  add(cue: Cue): void {
    this.#cues.push(cue);
    if (cue.kind === 'beam') this.#beams.push(cue);
    while (this.#cues.length > MAX_CUES || spanRadOf(this.#beams) > MAX_SPAN_RAD) {
      if (this.#cues.shift() === this.#beams[0]) this.#beams.shift();
    }
  }

  since(beam: HeardBeam): Cue[] {
    return this.#cues.slice(this.#cues.indexOf(beam));
  }

  clear(): void {
    this.#cues = [];
    this.#beams = [];
  }
}

export function spanRadOf(beams: readonly HeardBeam[]): number {
  return beams.length === 0 ? 0 : beams[beams.length - 1].travelRad - beams[0].travelRad;
}
