import { spotOf, type Place } from '../../contract/place';
import type { Hazard, Site } from '../../contract/site';
import { grown, isWithin, keepOutOf } from '../../geometry/area';
import type { Room } from '../situation';
import type { Flanks } from './flanks';
import type { Floor } from './floor';
import type { Vantage } from './vantage';

const OPEN_WATER: Room = { left: Infinity, right: Infinity, up: Infinity, down: Infinity };
/** From the vehicle's centre, where it comes to rest short of what it hears. */
const KEEP_OFF_M = { aside: 0.9, below: 0.65 } as const;
/** Towards a side that the sonar has yet to look at, or what may be a fish, it only creeps. */
const CREEP_M = 0.3;
/** Wall hold comes to rest this far outside a keep-out zone. */
const ZONE_MARGIN_M = 0.3;

export function leastRoom(a: Room, b: Room): Room {
  return {
    left: Math.min(a.left, b.left),
    right: Math.min(a.right, b.right),
    up: Math.min(a.up, b.up),
    down: Math.min(a.down, b.down),
  };
}

/** Nothing looks upwards; nor to the side without a measured speed, so that it would creep for ever. */
export function roomBeforeEchoes(flanks: Flanks, floor: Floor, now: Vantage): Room {
  const [left, right] = ([-1, 1] as const).map((side) => {
    const { fixedM, passingM, isSeen } = flanks.flank(side, now);
    const doubtfulM =
      isSeen || !now.wall?.isSpeedMeasured
        ? Math.max(CREEP_M, passingM - KEEP_OFF_M.aside)
        : CREEP_M;
    return Math.min(doubtfulM, fixedM - KEEP_OFF_M.aside);
  });
  return { left, right, up: Infinity, down: floor.belowM(now) - KEEP_OFF_M.below };
}

/** Those that the vehicle does not pass in front of, at its present stand-off. */
function hazardsInReach(site: Site | undefined, { wall }: Place, slackM: number): Hazard[] {
  const standOffM = wall?.standOff.valueM ?? 0;
  return (
    site?.hazards.filter(({ reachM, clearanceM }) => standOffM <= reachM + clearanceM + slackM) ??
    []
  );
}

/** The hazard whose keep-out zone, grown by the slack, the vehicle is in. */
export function hazardAt(site: Site | undefined, place: Place, slackM: number): Hazard | undefined {
  const here = spotOf(place);
  return hazardsInReach(site, place, slackM).find(
    (hazard) => here && isWithin(here, grown(keepOutOf(hazard), slackM)),
  );
}

/** A zone that the pilot has flown into by hand limits nothing. */
export function roomBeforeZones(site: Site | undefined, place: Place): Room {
  const here = spotOf(place);
  if (!here) return OPEN_WATER;
  const { stationM, elevationM } = here;
  const before = (gapM: number, isInLine: boolean): number =>
    isInLine && gapM >= 0 ? gapM - ZONE_MARGIN_M : Infinity;
  return hazardsInReach(site, place, 0)
    .map(keepOutOf)
    .map(({ fromStationM, toStationM, lowM, highM }): Room => {
      const isLevel = elevationM > lowM && elevationM < highM;
      const isAbreast = stationM > fromStationM && stationM < toStationM;
      const [falling, rising] = [
        before(stationM - toStationM, isLevel),
        before(fromStationM - stationM, isLevel),
      ];
      const [left, right] =
        site?.stationsRise === 'leftwards' ? [rising, falling] : [falling, rising];
      return {
        left,
        right,
        up: before(lowM - elevationM, isAbreast),
        down: before(elevationM - highM, isAbreast),
      };
    })
    .reduce(leastRoom, OPEN_WATER);
}
