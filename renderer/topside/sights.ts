import type { SampleOf } from '../../electron/contract/samples';

/** How long a vessel's trail is. */
const TRAIL_S = 15;

/** What a camera's tracker has lately made of its picture. */
export class Sights {
  pipeline?: SampleOf<'pipeline'>;
  detection?: SampleOf<'detection'>;
  /** The latest last. */
  vessels: readonly SampleOf<'vessels'>[] = [];

  add(sample: SampleOf<'pipeline' | 'vessels' | 'detection'>): void {
    if (sample.kind === 'pipeline') this.pipeline = sample;
    else if (sample.kind === 'detection') this.detection = sample;
    else
      this.vessels = [
        ...this.vessels.filter(({ timeS }) => sample.timeS - timeS < TRAIL_S),
        sample,
      ];
  }
}
