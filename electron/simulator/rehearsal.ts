import type { Inspection } from '../contract/inspection';
import { usualSurvey, type Site, type Survey } from '../contract/site';
import type { Waypoint } from './dam-model';
import type { FacePoint } from './face/patch';
import { Sections } from './site-dam/sections';

/** A user's own site, and the work that is planned there. */
export interface Rehearsal {
  readonly site: Site;
  readonly survey: Survey;
  readonly launch: Waypoint;
  /** Where on the face the simulator's defects are centred. */
  readonly defectsAbout: FacePoint;
}

/** A launch is this far under the surface, above the ground and outside any keep-out zone. */
const ROOM_M = 1;
const SEARCH_STEP_M = 0.5;
/** Without a survey, this much is inspected about the launch. */
const USUAL_AREA = { widthM: 12, heightM: 6 } as const;

/** Throws if there is no site, or no room at it for a vehicle. */
export function rehearsalOf({ site, survey }: Pick<Inspection, 'site' | 'survey'>): Rehearsal {
  if (!site) throw new Error('There is no site to rehearse at. Describe one in Set-up first.');
  const sections = new Sections(site);
  const endStationM = site.stretches.reduce((sum, each) => sum + each.lengthM, site.startStationM);
  const wantedM = survey
    ? survey.area.fromStationM + ROOM_M
    : (site.startStationM + endStationM) / 2;
  const wantedDepthM = Math.max(2 * ROOM_M, site.poolLevelM - (survey?.area.highM ?? Infinity));

  const [stationM] = Array.from(
    { length: Math.floor((endStationM - site.startStationM) / SEARCH_STEP_M) + 1 },
    (_, i) => site.startStationM + i * SEARCH_STEP_M,
  )
    .filter((atM) => sections.bedDepthAt(atM) >= 2 * ROOM_M && isClear(site, atM, depthAt(atM)))
    .sort((a, b) => missM(a) - missM(b)) as (number | undefined)[];
  if (stationM === undefined)
    throw new Error(
      `${site.name} has nowhere to launch: no water ${2 * ROOM_M} m deep lies outside its keep-out zones.`,
    );

  function depthAt(atM: number): number {
    return Math.min(wantedDepthM, sections.bedDepthAt(atM) - ROOM_M);
  }
  function missM(atM: number): number {
    return Math.hypot(atM - wantedM, depthAt(atM) - wantedDepthM);
  }

  const depthM = depthAt(stationM);
  const highM = site.poolLevelM - depthM;
  const planned =
    survey ??
    usualSurvey({
      fromStationM: Math.max(site.startStationM, stationM - USUAL_AREA.widthM / 2),
      toStationM: Math.min(endStationM, stationM + USUAL_AREA.widthM / 2),
      lowM: Math.max(highM - USUAL_AREA.heightM, site.poolLevelM - sections.bedDepthAt(stationM)),
      highM,
    });
  const { fromStationM, toStationM, lowM } = planned.area;
  const middleM = Math.min((fromStationM + toStationM) / 2, stationM + USUAL_AREA.widthM / 2);
  const [topM, bottomM] = [depthM, site.poolLevelM - lowM].map((atM) =>
    sections.slantAt(middleM, atM),
  );
  return {
    site,
    survey: planned,
    launch: { stationM, standOffM: planned.standOffM + 0.5, depthM, yawRad: 0.12 },
    defectsAbout: {
      stationM: middleM,
      depthM: Math.min((topM + bottomM) / 2, topM + USUAL_AREA.heightM / 2),
    },
  };
}

function isClear({ hazards, poolLevelM }: Site, stationM: number, depthM: number): boolean {
  const elevationM = poolLevelM - depthM;
  return hazards.every(
    ({ area, clearanceM }) =>
      Math.max(
        area.fromStationM - stationM,
        stationM - area.toStationM,
        area.lowM - elevationM,
        elevationM - area.highM,
      ) >=
      clearanceM + ROOM_M,
  );
}
