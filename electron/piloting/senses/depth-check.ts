import type { Velocity } from '../../../native-bridge/readings';

const SPAN_S = 4;
/** A longer gap in the DVL's reports leaves too much uncounted. */
const MAX_GAP_S = 1.5;
/** Over that span they may differ by this, and by this share of the way gone. */
const SLACK = { m: 0.4, share: 0.25 } as const;

/** Sets the depth sensor against the DVL, since either may go on talking after it has failed. */
export class DepthCheck {
  /** It stands until the two have been seen to agree about a real change of depth. */
  isContradicted = false;
  #track: { timeS: number; sunkM: number; depthM: number }[] = [];

  /** The velocity is in level axes. */
  step({ timeS, heaveMps }: Velocity, depthM: number | undefined): void {
    const last = this.#track.at(-1);
    if (
      heaveMps === undefined ||
      depthM === undefined ||
      timeS - (last?.timeS ?? timeS) > MAX_GAP_S
    ) {
      this.#track = [];
      return;
    }
    const sunkM = last ? last.sunkM + heaveMps * (timeS - last.timeS) : 0;
    this.#track = [
      ...this.#track.filter((each) => timeS - each.timeS <= SPAN_S),
      { timeS, sunkM, depthM },
    ];
    const [first] = this.#track;
    const [byDvlM, byDepthM] = [sunkM - first.sunkM, depthM - first.depthM];
    const offM = Math.abs(byDvlM - byDepthM) - SLACK.share * Math.abs(byDvlM);
    if (offM > SLACK.m) this.isContradicted = true;
    else if (offM < 0 && Math.abs(byDvlM) > SLACK.m) this.isContradicted = false;
  }
}
