import type { Reading, SonarBeam } from '../../../../native-bridge/readings';
import type { WallEstimate } from '../../../contract/estimates';
import { ORIGIN, poseInFrame, radians, separation, type Pose } from '../../../geometry/plane';
import { DeadReckoning } from '../../../navigation/dead-reckoning';
import type { Tracker } from '../../tracker';
import { HoughSpace, type Vote, type SonarModel } from '../hough';
import { LOOK_HALF_WIDTH_RAD, type WallOptions } from '../options';
import { Sweep } from '../sweep';
import { HEADING_SIGMA_RAD, LineFilter, type Drift, type PointNoise } from './line-filter';
import { strongestRangeM } from './segmentation';

const MINIKING: SonarModel = { apertureRad: radians(3), incidenceRad: radians(60) };

// The paper gives no figures for these.
const HOUGH_ANGLE_CELLS = 180;
const HOUGH_DISTANCE_CELLS = 100;
const DRIFT_IN_VEHICLE_FRAME: Drift = { distanceM: 0.08, angleRad: radians(3) };
const DRIFT_IN_FIXED_FRAME: Drift = { distanceM: 0.015, angleRad: radians(0.3) };
const FRAME_PERIOD_S = 10;
const RESET_PERIOD_S = 30;
const COAST_AFTER_S = 1;
/** Lets a log of one sweep give an answer, and keeps a staring head's scan from growing. */
const FIRST_SCAN_RAD = radians(55);
const MAX_SCAN_POINTS = 2000;

interface ScanPoint {
  readonly pose: Pose;
  readonly bearingRad: number;
  readonly rangeM: number;
}

/**
 * Kazmi, Ridao, Ribas and Hernandez, "Dam Wall Detection and Tracking Using a Mechanically
 * Scanned Imaging Sonar". Like the paper, it always claims a wall once it has seen a scan.
 */
export class PaperWallTracker implements Tracker<Reading, WallEstimate> {
  readonly #lookRad: number;
  readonly #noise: PointNoise;
  readonly #navigation = new DeadReckoning();
  readonly #sweep = new Sweep();
  #scan: ScanPoint[] = [];
  #filter?: LineFilter;
  /** The vehicle's pose as far as compounding goes: it moves only while there is navigation. */
  #pose = ORIGIN;
  /** The frame that holds the line. */
  #frame = ORIGIN;
  #isAided = false;
  readonly #last = { stepS: NaN, frameS: NaN, resetS: NaN, pointS: NaN };

  constructor({ lookRad = 0, rangeSigmaM = 0.1, bearingSigmaRad = radians(1.5) }: WallOptions) {
    this.#lookRad = lookRad;
    this.#noise = { rangeSigmaM, bearingSigmaRad };
  }

  step(reading: Reading): WallEstimate | undefined {
    this.#navigate(reading);
    const drift = this.#isAided ? DRIFT_IN_FIXED_FRAME : DRIFT_IN_VEHICLE_FRAME;
    this.#filter?.predict(Math.max(0, reading.timeS - this.#last.stepS), drift);
    this.#last.stepS = reading.timeS;

    // III-D. With navigation, headings turn the vehicle within the frame instead.
    if (reading.kind === 'heading' && !this.#isAided) {
      this.#filter?.absorbHeading(reading.headingRad);
    }
    return reading.kind === 'sonar' ? this.#onBeam(reading) : undefined;
  }

  /** III-E: a fixed frame, renewed now and then, if there is navigation; else the vehicle's own. */
  #navigate(reading: Reading): void {
    const navigation = this.#navigation;
    navigation.step(reading);
    const isAided = navigation.hasHeading && navigation.hasVelocity;
    if (isAided && this.#isAided) this.#pose = navigation.pose;

    const isDue = isAided !== this.#isAided || reading.timeS - this.#last.frameS >= FRAME_PERIOD_S;
    if (!isDue) return;
    this.#filter?.changeFrame(poseInFrame(this.#frame, this.#pose));
    if (isAided) this.#filter?.absorbHeading(navigation.pose.headingRad);
    if (isAided && !this.#isAided) {
      this.#pose = navigation.pose;
      this.#scan = [];
    }
    this.#frame = this.#pose;
    this.#last.frameS = reading.timeS;
    this.#isAided = isAided;
  }

  #onBeam(beam: SonarBeam): WallEstimate {
    const { timeS, bearingRad } = beam;
    const scanEnded = this.#sweep.step(bearingRad) !== undefined;
    const isResetDue = this.#isAided && timeS - this.#last.resetS >= RESET_PERIOD_S;
    // The first estimate may come from part of a scan; the first whole scan replaces it.
    const isProvisional = Number.isNaN(this.#last.resetS);
    if (scanEnded && (isProvisional || isResetDue)) {
      if (this.#detect(beam)) this.#last.resetS = timeS;
    } else if (!this.#filter && this.#sweep.travelRad >= FIRST_SCAN_RAD) {
      this.#detect(beam);
    }
    if (scanEnded || this.#scan.length >= MAX_SCAN_POINTS) this.#scan = [];

    const rangeM = strongestRangeM(beam);
    if (rangeM !== undefined) {
      const point = { pose: this.#pose, bearingRad, rangeM };
      this.#scan.push(point);
      if (this.#filter?.absorbPoint(this.#compound(point), this.#noise)) this.#last.pointS = timeS;
    }

    if (!this.#filter) return { timeS, status: 'searching' };
    const status = timeS - this.#last.pointS <= COAST_AFTER_S ? 'tracking' : 'coasting';
    const pose = poseInFrame(this.#frame, this.#pose);
    return { timeS, status, ...this.#filter.fixFrom(pose, this.#isAided ? HEADING_SIGMA_RAD : 0) };
  }

  /** III-B and (4): starts the filter afresh on the scan's strongest line. */
  #detect({ timeS, rangeM }: SonarBeam): boolean {
    this.#frame = this.#pose;
    const distanceStepM = Math.max(rangeM / HOUGH_DISTANCE_CELLS, this.#noise.rangeSigmaM);
    const hough = new HoughSpace(
      { angleCells: HOUGH_ANGLE_CELLS, distanceCells: HOUGH_DISTANCE_CELLS, distanceStepM },
      MINIKING,
    );
    for (const point of this.#scan) hough.vote(this.#compound(point));
    const line = hough.peak(
      (angleRad) => separation(angleRad, this.#lookRad) <= LOOK_HALF_WIDTH_RAD,
    );
    if (!line) return false;

    // Cells are as fine as the grid allows, but the vote resolves no better than its points do.
    const angleSigmaRad = Math.max(2 * hough.angleStepRad, 2 * this.#noise.bearingSigmaRad);
    this.#filter = new LineFilter(line, distanceStepM, angleSigmaRad);
    this.#last.frameS = this.#last.pointS = timeS;
    return true;
  }

  #compound({ pose, bearingRad, rangeM }: ScanPoint): Vote {
    const origin = poseInFrame(this.#frame, pose);
    return { origin, bearingRad: origin.headingRad + bearingRad, rangeM };
  }
}
