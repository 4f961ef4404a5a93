import type { Caption } from '../../contract/client-page';
import { clockText } from '../../derived/units';
import type { Evidence } from '../../report/evidence';
import { utcText } from '../../report/notation';
import { oneLine } from '../one-line';
import type { Span } from './arrivals';
import type { Footage } from './footage';
import { SLOT_S, slotOf } from './timeline';

const MAX_TITLE_LENGTH = 40;

/** Says where the vehicle was, and when, at each moment of some footage. */
export class Captions {
  readonly #title: string;

  constructor(
    private readonly evidence: Evidence,
    private readonly footage: Footage,
    title: string,
  ) {
    this.#title = oneLine(title, evidence.lettering, MAX_TITLE_LENGTH);
  }

  /** The same all through a slot of time. */
  linesAt(timeS: number): string[] {
    const { notation, isSimulated } = this.evidence;
    const { dive, timeline, gaps } = this.footage;
    const slot = slotOf(timeS);
    const startS = slot * SLOT_S;
    const { station, elevation, depthM } = timeline.in(slot) ?? {};
    const { symbol } = notation.unit;
    const place = [
      `Station ${station ? `${notation.station(station.valueM)} ${symbol}` : 'unknown'}`,
      `Elevation ${elevation ? `${notation.figure(elevation.valueM)} ${symbol}` : 'unknown'}`,
      depthM !== undefined && `Depth ${notation.figure(depthM)} ${symbol}`,
      gaps.some(({ fromS, toS }) => fromS < startS && startS + SLOT_S <= toS) && 'NO VIDEO',
    ];
    const moment = [
      isSimulated && 'SIMULATED',
      this.#title,
      `Dive ${dive.number} at ${clockText(startS)}`,
      dive.startedMs !== undefined && utcText(dive.startedMs + 1000 * startS),
    ];
    return [place, moment].map((parts) => parts.filter(Boolean).join(' · '));
  }

  /** One after another through a stretch, and timed from its start. */
  *over({ fromS, toS }: Span): Generator<Caption> {
    for (let slot = slotOf(fromS); slot * SLOT_S < toS; slot++) {
      yield {
        fromS: Math.max(0, slot * SLOT_S - fromS),
        toS: Math.min(toS, (slot + 1) * SLOT_S) - fromS,
        lines: this.linesAt(slot * SLOT_S),
      };
    }
  }
}
