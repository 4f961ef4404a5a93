import type { Survey } from '../contract/site';
import { Coverage } from '../geometry/coverage';
import { cellsSeen, type CellRun } from '../inspection/seeing';
import type { ViewSample } from '../contract/samples';
import { seenBy, type Shot } from './picture';
import { overlapOf, type Bounds } from './warp';

export interface KeyFrame extends Required<
  Pick<ViewSample, 'station' | 'elevation' | 'rightward'>
> {
  readonly recording: string;
  readonly camera: string;
  readonly timeS: number;
  readonly shot: Shot;
  /** What it shows within the survey's limits, from the point nearest the camera. */
  readonly box: Bounds;
}

/** Whether a view is good enough for the mosaic, and why not. */
export type Verdict = 'usable' | 'unplaced' | 'tooFast' | 'obscured' | 'outOfReach';

interface Candidate {
  readonly frame: KeyFrame;
  readonly onFace: Bounds;
  readonly cells: readonly CellRun[];
}

/** A frame that shares more than this with one already kept adds too little. */
const MAX_OVERLAP = 0.75;
/** Unless it is this much closer to the wall, and so sharper. */
const CLOSER = 0.7;
/** Or unless, in the end, it alone shows this many cells: at the ends of lanes, mostly. */
const MIN_FRINGE_CELLS = 3;
/** Frames closer together in time than this are not worth weighing. */
const MIN_INTERVAL_S = 0.15;

/** Picks few frames that between them show all that was seen. Its memory grows only with the area. */
export class FramePicker {
  readonly #survey: Survey;
  readonly #kept: Candidate[] = [];
  readonly #shown = new Coverage();
  /** For each cell that no kept frame shows, the latest frame that does. */
  readonly #fringe = new Map<string, Candidate>();
  readonly #weighed = new Map<string, { timeS: number; verdict: Verdict }>();

  constructor(survey: Survey) {
    this.#survey = survey;
  }

  offer(recording: string, view: ViewSample): Verdict {
    const stream = `${recording}/${view.camera}`;
    const last = this.#weighed.get(stream);
    if (last && view.timeS - last.timeS < MIN_INTERVAL_S) return last.verdict;
    const verdict = this.#weigh(recording, view);
    this.#weighed.set(stream, { timeS: view.timeS, verdict });
    return verdict;
  }

  /** In the order in which they were taken. */
  finish(): KeyFrame[] {
    const newCells = (candidate: Candidate): number => this.#unshownCells(candidate).length;
    for (const candidate of [...new Set(this.#fringe.values())].sort(
      (a, b) => newCells(b) - newCells(a),
    )) {
      if (newCells(candidate) >= MIN_FRINGE_CELLS) this.#keep(candidate);
    }
    return this.#kept
      .map(({ frame }) => frame)
      .sort((a, b) => a.recording.localeCompare(b.recording) || a.timeS - b.timeS);
  }

  #weigh(recording: string, view: ViewSample): Verdict {
    const { station, elevation, rightward, camera, timeS } = view;
    const { maxRangeM, maxIncidenceRad, maxSpeedMps } = this.#survey;
    if (!station || !elevation) return 'unplaced';
    if (view.speedMps > maxSpeedMps) return 'tooFast';
    if (view.isObscured) return 'obscured';
    const shot = { view, limits: { maxRangeM, maxIncidenceRad } };
    const box = seenBy(shot);
    if (!box) return 'outOfReach';

    const [x, y] = [rightward * station.valueM, -elevation.valueM];
    const candidate = {
      frame: { recording, camera, timeS, station, elevation, rightward, shot, box },
      onFace: {
        left: x + box.left,
        top: y + box.top,
        right: x + box.right,
        bottom: y + box.bottom,
      },
      cells: cellsSeen(view, this.#survey),
    };
    const twin = this.#kept.findLast(
      ({ frame, onFace }) =>
        overlapOf(candidate.onFace, onFace) > MAX_OVERLAP &&
        view.standOffM > CLOSER * frame.shot.view.standOffM,
    );
    if (twin) for (const cell of this.#unshownCells(candidate)) this.#fringe.set(cell, candidate);
    else this.#keep(candidate);
    return 'usable';
  }

  #keep(candidate: Candidate): void {
    for (const cell of this.#unshownCells(candidate)) this.#fringe.delete(cell);
    for (const [row, run] of candidate.cells) this.#shown.paint(row, run);
    this.#kept.push(candidate);
  }

  #unshownCells({ cells }: Candidate): string[] {
    return cells.flatMap(([row, run]) =>
      this.#shown
        .gapsIn(row, run)
        .flatMap(([from, to]) => Array.from({ length: to - from }, (_, i) => `${row} ${from + i}`)),
    );
  }
}
