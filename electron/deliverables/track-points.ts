import type { Place } from '../contract/place';
import type { Sample, SampleOf } from '../contract/samples';
import { Corrections } from '../derived/corrections';
import type { Evidence } from '../report/evidence';

export const TRACKED = ['place', 'depth', 'heading'] as const;
/** A reading that is older than this is not given with a place. */
const FRESH_S = 1;

/** Where the vehicle is now held to have been. What was not known is absent. */
export interface TrackPoint extends Pick<Place, 'station' | 'elevation' | 'wall'> {
  readonly timeS: number;
  readonly depthM?: number;
  readonly headingRad?: number;
}

/** Turns one dive's samples into its track, with the corrections that were made since. */
export class TrackPoints {
  readonly #corrections: Corrections;
  #depth?: SampleOf<'depth'>;
  #heading?: SampleOf<'heading'>;

  constructor(evidence: Evidence, recording: string) {
    this.#corrections = new Corrections(evidence, recording);
  }

  /** Each place gives a point. */
  add(sample: Sample): TrackPoint | undefined {
    if (sample.kind === 'depth') this.#depth = sample;
    if (sample.kind === 'heading') this.#heading = sample;
    if (sample.kind !== 'place') return undefined;
    const { timeS, station, elevation, wall } = this.#corrections.place(sample);
    const fresh = <Reading extends Sample>(reading?: Reading): Reading | undefined =>
      reading && timeS - reading.timeS <= FRESH_S ? reading : undefined;
    const [depthM, headingRad] = [fresh(this.#depth)?.depthM, fresh(this.#heading)?.headingRad];
    return { timeS, station, elevation, wall, depthM, headingRad };
  }
}
