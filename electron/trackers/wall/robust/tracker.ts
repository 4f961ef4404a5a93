import type { Reading, SonarBeam } from '../../../../native-bridge/readings';
import type { WallEstimate, WallFix } from '../../../contract/estimates';
import { poseInFrame, radians, separation, TURN_RAD } from '../../../geometry/plane';
import { DeadReckoning } from '../../../navigation/dead-reckoning';
import type { Tracker } from '../../tracker';
import { isParallel, lineFrom } from '../line';
import { LOOK_HALF_WIDTH_RAD, type WallOptions } from '../options';
import { Sweep } from '../sweep';
import { BeamProfile } from './beam-profile';
import { EchoNoise } from './echo-noise';
import { Lean } from './lean';
import { Pass, spanRadOf, type HeardBeam } from './pass';
import { WallSearch, WIDE_SPAN_RAD } from './search';
import type { Surface } from './surface-fit';
import { WallTrack } from './track';

/** How far the head turns between searches: while no wall is being heard, and while one is. */
const SEEK_EVERY_RAD = radians(8);
const CHECK_EVERY_RAD = radians(95);
/** A wall that a search has borne out, and that fills the sector, is not checked again so soon. */
const SETTLED = { forS: 5, shareOfBeams: 0.85 } as const;
/** A wall in hand is kept this far past where it would be taken, or be passed over for another. */
const HYSTERESIS_RAD = radians(8);
/** A track that this many wide passes running do not bear out has strayed onto a ring. */
const MAX_DOUBTS = 3;
const COAST_AFTER_S = 1;
const MAX_COAST_S = 45;
/** After a silence this long, or a step back in time, nothing heard before can be trusted. */
const MAX_GAP_S = 5;
/** From one beam to the next, a lean that changes by this has been seen anew, and not refined. */
const NEW_LEAN_RAD = radians(12);

/**
 * The default wall tracker. Each beam is reduced to a few leading edges. A search finds the
 * surfaces among a pass's edges and vets them as walls. A track follows the chosen wall from beam
 * to beam, until the echoes stop supporting it or the search finds a better one.
 */
export class RobustWallTracker implements Tracker<Reading, WallEstimate> {
  readonly #lookRad: number;
  readonly #noise: EchoNoise;
  readonly #search: WallSearch;
  readonly #profile = new BeamProfile();
  readonly #navigation = new DeadReckoning();
  readonly #sweep = new Sweep();
  readonly #pass = new Pass();
  readonly #lean: Lean;
  #track?: WallTrack;
  #fix?: WallFix;
  #doubts = 0;
  #hasFound = false;
  #lastBeamS = NaN;
  #searchedAtRad = 0;
  #heldAtRad = 0;
  #borneOutS = -Infinity;

  constructor(options: WallOptions) {
    this.#lookRad = options.lookRad ?? 0;
    this.#noise = new EchoNoise(options);
    this.#lean = new Lean(this.#lookRad);
    this.#search = new WallSearch(this.#lookRad, this.#noise);
  }

  step(reading: Reading): WallEstimate | undefined {
    const cue = reading.kind === 'velocity' ? this.#lean.straighten(reading) : reading;
    this.#navigation.step(cue);
    if (cue.kind === 'sonar') return this.#onBeam(cue);
    if (cue.kind === 'attitude') this.#lean.tilt = cue;
    if (cue.kind === 'heading' || cue.kind === 'velocity') {
      this.#pass.add(cue);
      this.#track?.step(cue);
    }
    return undefined;
  }

  #onBeam(sonar: SonarBeam): WallEstimate {
    const gapS = sonar.timeS - this.#lastBeamS;
    this.#lastBeamS = sonar.timeS;
    if (gapS > MAX_GAP_S || gapS < -COAST_AFTER_S) {
      this.#track = undefined;
      this.#pass.clear();
    }
    if (this.#sweep.step(sonar.bearingRad) === 'turned back') {
      this.#review('whole');
      this.#pass.clear();
      this.#track?.release();
    }

    const beam = this.#hear(sonar);
    this.#pass.add(beam);
    this.#track?.step(beam);

    const unheardRad = beam.travelRad - (this.#track?.lastHit.travelRad ?? -Infinity);
    const searchEveryRad = unheardRad < SEEK_EVERY_RAD ? CHECK_EVERY_RAD : SEEK_EVERY_RAD;
    if (beam.travelRad - this.#searchedAtRad >= searchEveryRad) this.#review('part');
    return this.#report(beam);
  }

  #hear(sonar: SonarBeam): HeardBeam {
    const lean = this.#lean;
    const beforeRad = lean.leanRad;
    const hasFailed = this.#sweep.travelRad - this.#heldAtRad > this.#sweep.widthRad;
    this.#profile.load(sonar);
    const heard = lean.hear(sonar, this.#profile, this.#fix, hasFailed);
    if (Math.abs(lean.leanRad - beforeRad) > NEW_LEAN_RAD) {
      this.#pass.clear();
      if (lean.leanRad !== 0 && this.#fix)
        this.#track?.stretch(lean.distanceM / this.#fix.distanceM);
      this.#track?.unsettle();
    } else if (lean.leanRad !== beforeRad) {
      this.#track?.stretch(Math.cos(lean.leanRad) / Math.cos(beforeRad));
    }
    return {
      kind: 'beam',
      timeS: sonar.timeS,
      rangeM: sonar.rangeM,
      ...heard,
      pose: this.#navigation.pose,
      travelRad: this.#sweep.travelRad,
    };
  }

  /** Searches the pass, and changes to the best wall in it unless the one in hand will do. */
  #review(pass: 'whole' | 'part'): void {
    this.#searchedAtRad = this.#sweep.travelRad;
    const { beams } = this.#pass;
    const track = this.#track;
    if (track && this.#isSettled(track)) return;

    const { best, likely } = this.#search.find(beams, pass);
    this.#borneOutS = track && best && isOn(track, best) ? this.#lastBeamS : -Infinity;
    if (best && !(track && this.#outranks(track, best))) {
      if (!track) this.#lean.reconsider();
      this.#track = this.#follow(best);
      this.#doubts = 0;
    } else if (track && likely.some((surface) => isOn(track, surface))) {
      this.#doubts = 0;
    } else if (pass === 'whole' && spanRadOf(beams) >= WIDE_SPAN_RAD) {
      this.#doubts += 1;
    }
  }

  #isSettled(track: WallTrack): boolean {
    return (
      this.#lastBeamS - this.#borneOutS < SETTLED.forS &&
      this.#beamsHeardBy(track) >= SETTLED.shareOfBeams * this.#pass.beams.length
    );
  }

  #beamsHeardBy(track: WallTrack): number {
    return this.#pass.beams.filter(({ echoes }) => echoes.some((echo) => track.took(echo))).length;
  }

  #outranks(track: WallTrack, rival: Surface): boolean {
    if (isOn(track, rival)) return true;
    const held = track.fix();
    if (!isParallel(held, rival.wall)) {
      return this.#offLookRad(held) <= this.#offLookRad(rival.wall) + HYSTERESIS_RAD;
    }
    return this.#beamsHeardBy(track) >= rival.hits.length;
  }

  /** Starts a track where the surface was first heard, and replays the pass to catch it up. */
  #follow({ wall, hits }: Surface): WallTrack {
    const { beams } = this.#pass;
    const first = hits[0].beam;
    const then = lineFrom(poseInFrame(beams[beams.length - 1].pose, first.pose), wall);
    const track = new WallTrack({ ...wall, ...then }, first, this.#noise);

    const echoOf = new Map(hits.map(({ beam, echo }) => [beam, echo]));
    for (const cue of this.#pass.since(first)) {
      if (cue.kind === 'beam') track.catchUp(cue, echoOf.get(cue));
      else track.step(cue);
    }
    return track;
  }

  #report(beam: HeardBeam): WallEstimate {
    const { timeS } = beam;
    const track = this.#track;
    if (track) {
      const isCoasting = timeS - track.lastHit.timeS > COAST_AFTER_S;
      if (isCoasting) track.release();
      const fix = (this.#fix = this.#lean.restore(track.fix()));
      if (this.#isAlive(track, fix, beam)) {
        this.#hasFound = true;
        this.#heldAtRad = beam.travelRad;
        return { timeS, status: isCoasting ? 'coasting' : 'tracking', ...fix };
      }
      this.#track = undefined;
    }
    this.#fix = undefined;
    return { timeS, status: this.#hasFound ? 'lost' : 'searching' };
  }

  #isAlive({ lastHit, isSupported }: WallTrack, fix: WallFix, now: HeardBeam): boolean {
    const silentS = now.timeS - lastHit.timeS;
    // Within one cycle the head has been everywhere that it goes.
    const cycleRad = Math.min(2 * this.#sweep.widthRad, TURN_RAD);
    const isOverdue = silentS > COAST_AFTER_S && now.travelRad - lastHit.travelRad > 1.1 * cycleRad;
    const isInView =
      fix.distanceM > 0 && this.#offLookRad(fix) <= LOOK_HALF_WIDTH_RAD + HYSTERESIS_RAD;
    return (
      isSupported && isInView && !isOverdue && silentS < MAX_COAST_S && this.#doubts < MAX_DOUBTS
    );
  }

  #offLookRad({ angleRad }: { angleRad: number }): number {
    return separation(angleRad, this.#lookRad);
  }
}

function isOn(track: WallTrack, { hits }: Surface): boolean {
  return hits.filter(({ echo }) => track.took(echo)).length >= 0.6 * hits.length;
}
