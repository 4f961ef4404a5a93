import type { TrackPoint } from '../track-points';

/** A caption lasts this long, in which a surveying vehicle moves about 12 cm. */
export const SLOT_S = 0.5;
/** A slot with no place of its own takes a neighbour's, but none from further off. */
const NEIGHBOURS = [0, -1, 1];

type Whereabouts = Pick<TrackPoint, 'timeS' | 'station' | 'elevation' | 'depthM'>;

export const slotOf = (timeS: number): number => Math.floor(timeS / SLOT_S);

/** A track, thinned to the point that is nearest to the middle of each slot of time. */
export class Timeline {
  readonly #slots = new Map<number, Whereabouts>();

  add({ timeS, station, elevation, depthM }: TrackPoint): void {
    const slot = slotOf(timeS);
    const missS = (atS = Infinity): number => Math.abs(atS - (slot + 0.5) * SLOT_S);
    if (missS(timeS) < missS(this.#slots.get(slot)?.timeS))
      this.#slots.set(slot, { timeS, station, elevation, depthM });
  }

  in(slot: number): Whereabouts | undefined {
    return NEIGHBOURS.map((by) => this.#slots.get(slot + by)).find(Boolean);
  }
}
