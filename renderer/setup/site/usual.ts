import { flatWall, usualSurvey, type Site, type Survey } from '../../../electron/contract/site';
import type { LengthUnit } from '../../../electron/derived/units';

/** In metres, whichever of the two is a round figure to this user. */
export function roundIn({ perM }: LengthUnit, metres: number, feet: number): number {
  return perM === 1 ? metres : feet / perM;
}

/** What the form starts from. */
export function usualDam(unit: LengthUnit): { site: Site; survey: Survey } {
  const either = (metres: number, feet: number): number => roundIn(unit, metres, feet);
  const area = { fromStationM: 0, toStationM: either(20, 60), lowM: either(-6, -20), highM: 0 };
  const survey = usualSurvey(area);
  return {
    site: {
      ...flatWall(0),
      name: 'New dam',
      crestM: either(2, 6),
      toeM: either(-30, -100),
      startStationM: 0,
      stretches: [{ lengthM: either(50, 160) }],
    },
    survey: {
      ...survey,
      standOffM: either(survey.standOffM, 5),
      speedMps: either(survey.speedMps, 0.8),
      maxRangeM: either(survey.maxRangeM, 10),
      maxSpeedMps: either(survey.maxSpeedMps, 1.6),
    },
  };
}
