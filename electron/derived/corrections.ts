import type { DiveRecord, Reset } from '../contract/dive-record';
import { fixesOf, recordOf } from './dive-record';
import { isDepthKnown, partAt, startOfPart } from './footage-parts';
import type { Finding } from '../contract/finding';
import type { Inspection } from '../contract/inspection';
import type { Mosaic } from '../contract/mosaic';
import { spotOf, type Measured, type Place } from '../contract/place';
import type { View } from '../contract/view';
import { Face } from '../geometry/face';

/** What is to be added to a recorded station and to its error. Undefined if it is unknown after all. */
type Shift = Measured | undefined;
type Located = Pick<Place, 'station' | 'elevation'>;

const NO_SHIFT: Measured = { valueM: 0, sigmaM: 0 };
/** A picture's time and the time of the place that it was given may differ by about this. */
const SLACK_S = 1;

/** Turns one dive's places as they were recorded into what they are now held to be. */
export class Corrections {
  readonly #record?: DiveRecord;
  readonly #face?: Face;
  /** One for each reset, which holds until the next. */
  readonly #shifts: Shift[] = [];

  constructor(inspection: Pick<Inspection, 'dives' | 'site'>, recording: string) {
    const record = (this.#record = recordOf(inspection, recording));
    this.#face = inspection.site && new Face(inspection.site);
    const stationOf = new Map(record && fixesOf(record).map((fix) => [fix.reset, fix.stationM]));
    for (const [i, reset] of record?.resets.entries() ?? [])
      this.#shifts.push(shiftAfter(reset, this.latestShift, stationOf.get(i)));
  }

  /** That of a station that is recorded from now on. */
  get latestShift(): Shift {
    return this.#shifts.length === 0 ? NO_SHIFT : this.#shifts.at(-1);
  }

  place<Sample extends Located & { readonly timeS: number }>(sample: Sample): Sample {
    return this.#moved(sample, sample.timeS, this.#levelAt(sample.timeS));
  }

  /** One from the moment that the level was changed may be counted from either, and gets no elevation. */
  view<Sample extends View & { readonly timeS: number }>(sample: Sample): Sample {
    const view = this.#reshaped(this.place(sample), sample);
    const isInDoubt =
      this.#record?.poolLevelM !== undefined &&
      this.#levelAt(sample.timeS - SLACK_S) !== this.#levelAt(sample.timeS + SLACK_S);
    return isInDoubt ? { ...view, elevation: undefined } : view;
  }

  /** Its depth stays as it was measured. */
  finding(finding: Finding): Finding {
    if (!this.#record) return finding;
    const { timeS, vehicle, poolLevelM: levelM = this.#levelAt(timeS) } = finding;
    const corrected = <Taken extends Pick<Finding, 'view' | 'timeS'>>(shot: Taken): Taken => ({
      ...shot,
      view: shot.view && this.#reshaped(this.#moved(shot.view, shot.timeS, levelM), shot.view),
    });
    return {
      ...corrected(finding),
      ...(finding.moreStills && { moreStills: finding.moreStills.map(corrected) }),
      poolLevelM: this.#hasDepthAt(timeS) ? (this.#record.poolLevelM ?? levelM) : undefined,
      vehicle: this.#moved(vehicle, timeS, levelM),
    };
  }

  #levelAt(timeS: number): number | undefined {
    const levels = this.#record?.levels ?? [];
    return (levels.findLast((level) => level.timeS <= timeS) ?? levels.at(0))?.poolLevelM;
  }

  #moved<Subject extends Located>(subject: Subject, timeS: number, levelM?: number): Subject {
    const { station, elevation } = this.#pinned(subject, timeS);
    const { poolLevelM, resets = [] } = this.#record ?? {};
    const last = station ? resets.findLastIndex((reset) => isAfter(reset, timeS, station)) : -1;
    const riseM = poolLevelM === undefined || levelM === undefined ? 0 : poolLevelM - levelM;
    return {
      ...subject,
      station: sum(station, last < 0 ? NO_SHIFT : this.#shifts[last]),
      elevation: sum(elevation, { valueM: riseM, sigmaM: 0 }),
    };
  }

  /** A part of imported footage lies where it has been pinned, and nowhere until then. */
  #pinned({ station, elevation }: Located, timeS: number): Located {
    const footage = this.#record?.footage;
    const index = footage && partAt(footage.parts, timeS);
    const recorded = index === undefined ? undefined : footage?.parts[index].recorded;
    if (!footage || index === undefined || !recorded) return { station, elevation };
    const { stationM, depthM } = startOfPart(footage, index);
    return {
      station:
        stationM === undefined
          ? undefined
          : sum(station, { valueM: stationM - recorded.stationM, sigmaM: 0 }),
      elevation:
        depthM === undefined
          ? undefined
          : sum(elevation, { valueM: recorded.depthM - depthM, sigmaM: 0 }),
    };
  }

  #hasDepthAt(timeS: number): boolean {
    const footage = this.#record?.footage;
    const index = footage && partAt(footage.parts, timeS);
    return !footage || index === undefined || isDepthKnown(footage.parts[index]);
  }

  /** Another station may be on another stretch of the dam, and another elevation on another slope. */
  #reshaped<Moved extends View>(view: Moved, recorded: View): Moved {
    const [face, spot] = [this.#face, spotOf(view)];
    if (!face || !view.station) return view;
    const isShifted = view.station.valueM !== recorded.station?.valueM;
    if (face.hasSection && spot) {
      const isMoved = isShifted || spot.elevationM !== recorded.elevation?.valueM;
      // The patch is at the foot of the normal, which is below a camera on a face that leans back.
      const elevationM = spot.elevationM - view.standOffM * Math.sin(view.leanRad ?? 0);
      return isMoved ? { ...view, ...face.patchAt({ ...spot, elevationM }) } : view;
    }
    return isShifted ? { ...view, curvaturePerM: face.curvatureAt(view.station.valueM) } : view;
  }
}

export function correctedFindings(inspection: Inspection, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => new Corrections(inspection, finding.recording).finding(finding));
}

export function isMosaicOutOfDate(
  { correctedAt }: Pick<Inspection, 'correctedAt'>,
  { builtAt }: Mosaic,
): boolean {
  return correctedAt !== undefined && Date.parse(builtAt) < Date.parse(correctedAt);
}

function shiftAfter({ by, from, toM }: Reset, before: Shift, stationM?: number | null): Shift {
  if (by === 'positioning') return NO_SHIFT;
  if (typeof stationM === 'number') return { valueM: stationM - toM, sigmaM: 0 };
  // The reckoning goes on as if it had never been set.
  const shift = sum(before, from && { ...from, valueM: from.valueM - toM });
  // A correction hands the vehicle the error too, whereas a fix throws it away.
  return by === 'correction' && shift ? { ...shift, sigmaM: 0 } : shift;
}

/** Close to a reset, the station itself says which side of it it is on. */
function isAfter(
  { timeS: resetS, from, toM }: Reset,
  timeS: number,
  { valueM }: Measured,
): boolean {
  if (Math.abs(timeS - resetS) > SLACK_S) return timeS > resetS;
  return !from || Math.abs(valueM - toM) <= Math.abs(valueM - from.valueM);
}

/** The errors add in full, since a DVL's scale errs the same way before a fix and after it. */
export function sum(a: Measured | undefined, b: Measured | undefined): Measured | undefined {
  return a && b && { valueM: a.valueM + b.valueM, sigmaM: a.sigmaM + b.sigmaM };
}
