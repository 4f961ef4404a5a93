import type { Wall, WallFix } from '../../../contract/estimates';
import { radians } from '../../../geometry/plane';
import { RunningMean } from '../../estimation/statistics';
import { associate, detectionChance, type Association } from './association';
import { ClutterMap } from './clutter-map';
import { EchoModel } from './echo-model';
import type { EchoNoise } from './echo-noise';
import type { Echo } from './echoes';
import { ANGLE, rangeGradient, wallIn } from './motion';
import type { Cue, HeardBeam } from './pass';
import { WallFilter } from './wall-filter';
import { rangeToWall, type WallRange } from './wall-range';

/** Support is in log odds. From full, about twenty square beams without an echo use it up. */
const FULL_SUPPORT = 50;
/** About how much of a wall one pass takes in. */
const PASS_RAD = radians(90);
const MAX_INCIDENCE_RAD = radians(65);
/** After a silence, the first echoes aslant are as likely a corner's. Squarer ones will follow. */
const RESUME = { silenceS: 1, incidenceRad: radians(40), angleSigmaRad: radians(2) } as const;

/** A prediction this unsure would take any echo for the wall. Only a search can find it then. */
const VAGUE = { silenceS: 2, angleSigmaRad: radians(8), rangeShare: 0.2 } as const;

/** A corner shows as a sudden nearer echo aslant, where a shove would begin smoothly. */
const CORNER = {
  incidenceRad: radians(20),
  contrast: 3,
  enterSigmas: 3,
  staySigmas: 1.5,
  behindSigmas: 10,
} as const;

/** What no number of echoes averages away: where in its edge the wall lies, and the mount. */
const BIAS = {
  distanceM: 0.004,
  shareOfBin: 0.2,
  shareOfDistance: 0.001,
  angleRad: radians(0.15),
} as const;

/** One wall, followed from beam to beam. */
export class WallTrack {
  readonly #filter: WallFilter;
  readonly #model: EchoModel;
  readonly #clutter = new ClutterMap();
  readonly #taken = new WeakSet<Echo>();
  readonly #passS = new RunningMean(20);
  #lastHit: HeardBeam;
  #support = FULL_SUPPORT / 2;
  #isScreened = false;

  /** `wall` is as seen at the beam `first`. */
  constructor(wall: Wall, first: HeardBeam, noise: EchoNoise) {
    this.#filter = new WallFilter(wall, first.timeS);
    this.#model = new EchoModel(noise);
    this.#lastHit = first;
  }

  get lastHit(): HeardBeam {
    return this.#lastHit;
  }

  get isSupported(): boolean {
    return this.#support > 0;
  }

  took(echo: Echo): boolean {
    return this.#taken.has(echo);
  }

  /** See `WallFilter`. */
  release(): void {
    this.#filter.release();
  }

  stretch(factor: number): void {
    this.#filter.stretch(factor);
  }

  unsettle(): void {
    this.#filter.unsettle();
  }

  step(cue: Cue): void {
    this.#filter.predictTo(cue.timeS);
    if (cue.kind === 'heading') this.#filter.absorbHeading(cue);
    else if (cue.kind === 'velocity') this.#filter.absorbVelocity(cue);
    else this.#clutter.learn(cue.echoes, this.#absorb(cue));
  }

  /** Steps over a past beam, in which a search has already said which echo is the wall's. */
  catchUp(beam: HeardBeam, echo: Echo | undefined): void {
    this.#filter.predictTo(beam.timeS);
    if (echo) this.#absorb({ ...beam, echoes: [echo] });
    this.#clutter.learn(beam.echoes, echo);
  }

  /** Its lean is only what the echoes have not shown. */
  fix(): Required<WallFix> {
    const fix = this.#filter.fix(this.#passS.value);
    const biasM =
      BIAS.distanceM + BIAS.shareOfBin * this.#lastHit.binM + BIAS.shareOfDistance * fix.distanceM;
    return {
      ...fix,
      distanceSigmaM: Math.hypot(fix.distanceSigmaM, biasM),
      angleSigmaRad: Math.hypot(fix.angleSigmaRad, BIAS.angleRad),
    };
  }

  /** Returns the echo that it took for the wall. */
  #absorb(beam: HeardBeam): Echo | undefined {
    const expected = this.#expect(beam);
    if (!expected) return undefined;

    const chance = detectionChance(expected, beam);
    let likeliest: Association = { likelihood: 0 };
    const likelihood = this.#filter.correct((belief) => {
      const association = associate(belief, beam, chance, this.#model, this.#clutter);
      if (association.likelihood > likeliest.likelihood) likeliest = association;
      return association.likelihood;
    });
    this.#support = Math.min(FULL_SUPPORT, this.#support + Math.log(likelihood));

    // An echo that only an unlikely mode wants is not yet the wall's.
    const echo = likelihood > 2 * (1 - chance) ? likeliest.echo : undefined;
    if (echo) {
      this.#model.learn(echo, expected, beam);
      this.#taken.add(echo);
      this.#timePass(beam);
      this.#lastHit = beam;
    } else {
      this.#model.miss();
    }
    return echo;
  }

  #timePass({ timeS, travelRad }: HeardBeam): void {
    const turnedRad = travelRad - this.#lastHit.travelRad;
    if (turnedRad > 0) this.#passS.add(((timeS - this.#lastHit.timeS) * PASS_RAD) / turnedRad);
  }

  /** Where the beam should meet the wall, if it is one that can say anything about the wall. */
  #expect(beam: HeardBeam): WallRange | undefined {
    const { belief } = this.#filter;
    const expected = rangeToWall(wallIn(belief.mean), beam.bearingRad);
    if (!expected || expected.rangeM > beam.rangeM || expected.incidenceRad > MAX_INCIDENCE_RAD) {
      return undefined;
    }
    const spread = belief.spread(rangeGradient(expected));
    const silentS = beam.timeS - this.#lastHit.timeS;
    const angleSigmaRad = belief.sigma(ANGLE);
    const isResuming = silentS > RESUME.silenceS && angleSigmaRad > RESUME.angleSigmaRad;
    if (isResuming && expected.incidenceRad > RESUME.incidenceRad) return undefined;
    if (silentS > VAGUE.silenceS && angleSigmaRad > VAGUE.angleSigmaRad) return undefined;
    if (spread > (VAGUE.rangeShare * expected.rangeM) ** 2) return undefined;

    this.#isScreened = this.#screens(
      beam,
      expected,
      Math.sqrt(spread + this.#model.variance(expected, beam)),
    );
    return this.#isScreened ? undefined : expected;
  }

  /** Whether a pier or the next wall stands in front. Following that echo would drag the track off. */
  #screens(beam: HeardBeam, expected: WallRange, sigmaM: number): boolean {
    if (expected.incidenceRad < CORNER.incidenceRad) return false;
    const gate = this.#isScreened ? CORNER.staySigmas : CORNER.enterSigmas;
    const sigmas = beam.echoes
      .filter(({ contrast }) => contrast > CORNER.contrast)
      .map((echo) => this.#model.residualM(echo, expected) / sigmaM);
    return (
      sigmas.some((off) => off < -gate) &&
      !sigmas.some((off) => off >= -gate && off < CORNER.behindSigmas)
    );
  }
}
