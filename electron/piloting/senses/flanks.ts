import type { Mount } from '../../contract/profile';
import { fromFrame, ORIGIN, polar, radians, wrap } from '../../geometry/plane';
import { MIN_PROUD_M, type Vantage } from './vantage';

interface SideEcho {
  /** Along the face by the odometer, and out from it. */
  readonly alongM: number;
  readonly outM: number;
  readonly isInPath: boolean;
  /** Since when something has been heard at this place. */
  readonly sinceS: number;
}

interface SideBeam extends Vantage {
  /** From the wall's perpendicular. */
  readonly bearingRad: number;
  readonly echoes: readonly SideEcho[];
}

/** How far along the face the nearest things in the vehicle's path are, to one side. */
export interface Flank {
  readonly fixedM: number;
  /** This may yet be a fish. */
  readonly passingM: number;
  /** Whether the sonar has looked far enough round. */
  readonly isSeen: boolean;
}

/** How near the line that the vehicle's centre will follow anything may stand. */
const PATH_M = 0.7;
/** What is nearer the centre line than this is ahead, and not to one side. */
const HALF_WIDTH_M = 0.3;
/** Nearer than this are the ringing of the transducer, and the vehicle's own frame. */
const MIN_RANGE_M = 0.45;
/** The surface and the bed each draw a ring at their own distance. */
const RING_M = 0.15;
/** Echoes this close together are of one thing. One beam's alone may be another sonar's ping. */
const SAME_M = 0.3;
/** A pier reaches back towards the face, and a post stays where it is. A fish does neither. */
const FIXED = { leastM: 0.35, mostM: 0.9, staysS: 6 } as const;
/** What is not known to be fixed is forgotten sooner. */
const PASSING_S = 3;
const MAX_STEP_RAD = radians(10);
/** A side has been looked at once a beam has gone this far round. */
const ABEAM_RAD = radians(80);
/** A look is forgotten after this long, or this far above or below where it was taken. */
const MEMORY = { s: 20, depthM: 1 } as const;

/** What the sonar has heard to each side of the vehicle, whether or not the site lists it. */
export class Flanks {
  readonly #mount: Mount;
  #looks: SideBeam[] = [];

  constructor(mount: Mount) {
    this.#mount = mount;
  }

  /** A beam takes the place of those that were taken on its bearing before. */
  hear(
    beam: { bearingRad: number; rangesM: readonly number[] },
    floorM: number,
    from: Vantage,
  ): void {
    const { wall, travelM, depthM = NaN } = from;
    if (!wall) return;
    const { forwardM, starboardM, downM } = this.#mount;
    const bearingRad = wrap(beam.bearingRad + wall.yawRad);
    const sonar = fromFrame(
      { ...ORIGIN, headingRad: wall.yawRad },
      { xM: forwardM, yM: starboardM },
    );
    const isRing = (rangeM: number): boolean =>
      [depthM + downM, floorM - downM].some((ringM) => Math.abs(rangeM - ringM) < RING_M);
    const echoes = beam.rangesM
      .filter((rangeM) => rangeM >= MIN_RANGE_M && !isRing(rangeM))
      .map((rangeM) => {
        const { xM, yM } = fromFrame({ ...sonar, headingRad: 0 }, polar(rangeM, bearingRad));
        const outM = wall.standOff.valueM - xM;
        const [alongM, isInPath] = [travelM + yM, Math.abs(xM) < PATH_M && outM > MIN_PROUD_M];
        const earlier = isInPath
          ? this.#looks.flatMap((look) =>
              look.echoes.filter((echo) => isSame(echo, { alongM, outM })),
            )
          : [];
        return {
          alongM,
          outM,
          isInPath,
          sinceS: Math.min(from.timeS, ...earlier.map(({ sinceS }) => sinceS)),
        };
      });

    const last = this.#looks.at(-1);
    const stepRad = Math.min(MAX_STEP_RAD, Math.abs(bearingRad - (last?.bearingRad ?? bearingRad)));
    const isKept = (look: SideBeam): boolean =>
      isCurrent(look, from) &&
      (look === last || Math.abs(look.bearingRad - bearingRad) > 0.75 * stepRad);
    this.#looks = [...this.#looks.filter(isKept), { ...from, bearingRad, echoes }];
  }

  flank(side: 1 | -1, now: Vantage): Flank {
    const looks = this.#looks.filter((look) => side * look.bearingRad > 0 && isCurrent(look, now));
    const echoes = looks.flatMap((look) => look.echoes);
    const flank = {
      fixedM: Infinity,
      passingM: Infinity,
      isSeen: looks.some(({ bearingRad }) => side * bearingRad >= ABEAM_RAD),
    };
    for (const { timeS, echoes: own } of looks) {
      for (const echo of own.filter(({ isInPath }) => isInPath)) {
        const gapM = side * (echo.alongM - now.travelM);
        if (
          gapM < HALF_WIDTH_M ||
          !echoes.some((other) => !own.includes(other) && isSame(other, echo))
        )
          continue;
        if (timeS - echo.sinceS > FIXED.staysS || echoes.some((other) => isBehind(other, echo)))
          flank.fixedM = Math.min(flank.fixedM, gapM);
        else if (now.timeS - timeS < PASSING_S) flank.passingM = Math.min(flank.passingM, gapM);
      }
    }
    return flank;
  }
}

function isCurrent(look: SideBeam, { timeS, depthM = NaN }: Vantage): boolean {
  return (
    timeS - look.timeS < MEMORY.s && !(Math.abs(depthM - (look.depthM ?? NaN)) > MEMORY.depthM)
  );
}

function isSame(a: SideEcho, b: Pick<SideEcho, 'alongM' | 'outM'>): boolean {
  return Math.hypot(a.alongM - b.alongM, a.outM - b.outM) < SAME_M;
}

/** Whether one echo lies between another and the face, and is not the face itself. */
function isBehind(back: SideEcho, front: SideEcho): boolean {
  const backM = front.outM - back.outM;
  return (
    Math.abs(back.alongM - front.alongM) < SAME_M / 2 &&
    back.outM > MIN_PROUD_M &&
    backM > FIXED.leastM &&
    backM < FIXED.mostM
  );
}
