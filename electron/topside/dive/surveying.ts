import { faceCamerasOf, USUAL_ASPECT, USUAL_VIEW_RAD } from '../../contract/equipment';
import type { SurveyPlan } from '../../contract/piloting';
import { spotOf } from '../../contract/place';
import type { Device } from '../../contract/profile';
import type { Spot, Survey } from '../../contract/site';
import { viewRadOf } from '../../geometry/lens';
import type { CameraView } from '../../geometry/projection';
import { footprintOf, planLanes } from '../../piloting/lanes';
import { RoutePlanner, type Lane } from '../../piloting/route-planner';
import type { Dive } from './dive';

/** Shows a plan, which `flySurvey` then flies: over the whole area, over its gaps, or to one spot. */
export function planSurvey(dive: Dive, over: 'area' | 'gaps' | Spot): void {
  const plan = routed(dive, (survey, planner) => {
    if (typeof over === 'object') return [[over, over]];
    const camera = faceCamerasOf(dive.profile).at(0);
    const footprint = footprintOf(survey, opticsOf(camera));
    return planLanes(
      survey,
      footprint,
      planner,
      over === 'gaps' ? dive.inspection.coverage : undefined,
    );
  });
  dive.control.pilot.shelve(plan);
}

/** Starts or resumes it from where the vehicle is now, which may not be where it was planned. */
export function flySurvey(dive: Dive): void {
  const { pilot, situation } = dive.control;
  const lanes = pilot.lanesLeft;
  if (!lanes) throw new Error('Plan a survey first.');
  pilot.survey(
    routed(dive, () => lanes),
    dive.monitor.face?.rightward ?? 1,
    situation,
  );
}

function opticsOf(camera: Device | undefined): Pick<CameraView, 'viewRad' | 'aspect'> {
  const { lens, viewRad = USUAL_VIEW_RAD, aspect = USUAL_ASPECT } = camera ?? {};
  if (!lens) return { viewRad, aspect };
  return { viewRad: viewRadOf(lens), aspect: lens.size.widthPx / lens.size.heightPx };
}

function routed(
  { inspection, monitor }: Dive,
  lanesFor: (survey: Survey, planner: RoutePlanner) => readonly Lane[],
): SurveyPlan {
  const { site, survey } = inspection.content;
  if (!site || !survey) throw new Error('Describe the site and the area to inspect first.');
  const here = spotOf(monitor.place);
  if (!here) throw new Error('A survey needs the depth and the station. Take a fix first.');
  const planner = new RoutePlanner(site);
  const { standOffM, speedMps } = survey;
  const { route, unreachable } = planner.route(here, lanesFor(survey, planner));
  if (route.length === 1) {
    throw new Error(
      unreachable > 0
        ? 'None of it can be reached: keep-out zones, the ground or the surface close every way there.'
        : 'There is nothing that can be flown there.',
    );
  }
  return { route, unreachable, standOffM, speedMps };
}
