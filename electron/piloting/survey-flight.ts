import type { Sticks, SurveyPlan } from '../contract/piloting';
import type { Spot } from '../contract/site';
import { gapBetween } from '../geometry/area';
import { clamp } from '../geometry/plane';
import { CameraAim } from './camera-aim';
import type { Lane } from './route-planner';
import type { WallSituation, Way } from './situation';
import { Autopilot } from './steering/autopilot';

/** The point that leads the vehicle slows down as it gets ahead, and waits at this distance. */
const MAX_LEAD_M = 0.6;
const ARRIVED_M = 0.2;
/** Nothing is flown until the stand-off is about right, because nothing would be seen. */
const STAND_OFF_TOLERANCE_M = 0.35;
/** About what slowing down for a corner costs. */
const CORNER_S = 1.5;
/** What is still in the way after this long is not going to move. */
const BLOCKED_AFTER_S = 6;

export function durationS({ route, speedMps }: Pick<SurveyPlan, 'route' | 'speedMps'>): number {
  return route
    .slice(1)
    .reduce((sum, to, i) => sum + gapBetween(route[i], to) / speedMps + CORNER_S, 0);
}

/** Flies a plan, by following a point that moves along its route. */
export class SurveyFlight {
  readonly name = 'survey';
  readonly autopilot = new Autopilot();
  readonly camera = new CameraAim();
  #stoppedS = 0;
  /** The waypoint being flown to. */
  #next = 1;
  #lead: Spot;

  constructor(
    readonly plan: SurveyPlan,
    /** The stations gained in a metre to the right. */
    private readonly rightward: number,
  ) {
    this.#lead = plan.route[0];
  }

  get isDone(): boolean {
    return this.#next >= this.plan.route.length;
  }

  get isBlocked(): boolean {
    return this.#stoppedS > BLOCKED_AFTER_S;
  }

  /** The way along the face that it is going, or will go next. */
  get side(): Extract<Way, 'left' | 'right'> | undefined {
    const { route } = this.plan;
    const stepsM = route
      .slice(this.#next, this.#next + 2)
      .map((to, i) => to.stationM - route[this.#next + i - 1].stationM);
    const stepM = stepsM.find((each) => Math.abs(each) > ARRIVED_M);
    return stepM === undefined ? undefined : this.rightward * stepM > 0 ? 'right' : 'left';
  }

  get leftS(): number {
    return durationS({ ...this.plan, route: this.#ahead });
  }

  get lanesLeft(): Lane[] {
    const ahead = this.#ahead;
    return ahead.slice(1).flatMap((to, i) => (to.isLane ? [[ahead[i], to] as const] : []));
  }

  steer(here: Spot, situation: WallSituation, elapsedS: number): Sticks {
    const { place, room } = situation;
    const { standOffM, speedMps, route } = this.plan;
    const to = route[this.#next];
    const [leftM, lagM] = [gapBetween(this.#lead, to), gapBetween(this.#lead, here)];
    const isInRange = Math.abs(place.wall.standOff.valueM - standOffM) < STAND_OFF_TOLERANCE_M;
    // The plan's speed is along the face, which a slope makes longer than its rise.
    const riseShare = leftM > 0 ? (to.elevationM - this.#lead.elevationM) / leftM : 0;
    const freeMps = speedMps / Math.hypot(1, riseShare * Math.tan(place.wall.leanRad ?? 0));
    const isReady = isInRange && !this.camera.isBusy;
    const paceMps = isReady ? freeMps * clamp(2 * (1 - lagM / MAX_LEAD_M), 0, 1) : 0;

    const share = leftM > 0 ? Math.min(1, (paceMps * elapsedS) / leftM) : 0;
    const [alongM, upM] = [
      share * (to.stationM - this.#lead.stationM),
      share * (to.elevationM - this.#lead.elevationM),
    ];
    const lead = (this.#lead = {
      stationM: this.#lead.stationM + alongM,
      elevationM: this.#lead.elevationM + upM,
    });
    if (leftM < 1e-6 && lagM < ARRIVED_M && isInRange) this.#next += 1;

    const { rightward } = this;
    const right = {
      errorM: rightward * (lead.stationM - here.stationM),
      speedMps: (rightward * alongM) / elapsedS,
    };
    const up = { errorM: lead.elevationM - here.elevationM, speedMps: upM / elapsedS };
    this.#stoppedS = Math.max(
      0,
      this.#stoppedS + (this.autopilot.blockedWay ? elapsedS : -elapsedS),
    );
    return this.autopilot.steer({ standOffM, right, up, room }, situation, elapsedS);
  }

  get #ahead(): SurveyPlan['route'] {
    return [{ ...this.#lead, isLane: false }, ...this.plan.route.slice(this.#next)];
  }
}
