import type { Inspection } from '../contract/inspection';
import { newDevice, newProfile } from '../contract/equipment';
import type { Device, Mount, Profile } from '../contract/profile';
import { usualSurvey, type Area } from '../contract/site';
import { CREST, INTAKE, PIER, POOL_LEVEL_M, type Dam } from './dam';
import { MOUNTS } from './fittings';

export { POOL_LEVEL_M };
export const ARCH_RADIUS_M = 45;
const JOINT_SPACING_M = 5;

/** The simulated vehicle. Its links are wires inside the process, whatever they are called here. */
export function simulatedProfile(
  sonar: 'ping360' | 'seanet',
  cameras: readonly Device[],
  hasMotes: boolean,
  dvlMount: Mount,
): Profile {
  const wire = { kind: 'serial', path: 'simulated', baud: 115200 } as const;
  return newProfile('Simulated ROV', [
    newDevice('Vehicle', 'ardusub', wire),
    { ...newDevice('Sonar', sonar, wire), mount: MOUNTS.sonar },
    { ...newDevice('DVL', 'waterlinked-serial', wire), mount: dvlMount },
    ...(hasMotes ? [newDevice('Motes', 'motes', wire)] : []),
    ...cameras,
  ]);
}

/** The simulated dam as its owner's drawings would give it, with an area to inspect. */
export function simulatedInspection(
  dam: Dam,
): Required<Pick<Inspection, 'isSimulated' | 'site' | 'survey'>> {
  const { radiusM, lengthM, bedDepthM, pierStationM, intakeStationM } = dam.options;
  const startStationM = -lengthM / 2;
  const around = (
    stationM: number,
    widthM: number,
    topDepthM: number,
    bottomDepthM: number,
  ): Area => ({
    fromStationM: stationM - widthM / 2,
    toStationM: stationM + widthM / 2,
    lowM: POOL_LEVEL_M - bottomDepthM,
    highM: POOL_LEVEL_M - topDepthM,
  });
  const firstJoint = Math.ceil(startStationM / JOINT_SPACING_M);
  return {
    isSimulated: true,
    survey: usualSurvey(around(3, 12, 2, 8)),
    site: {
      name: `Simulated ${radiusM === Infinity ? 'gravity' : 'arch'} dam`,
      datum: 'the simulated datum',
      poolLevelM: POOL_LEVEL_M,
      crestM: POOL_LEVEL_M + CREST.freeboardM,
      toeM: POOL_LEVEL_M - bedDepthM,
      startStationM,
      stationsRise: 'rightwards',
      notation: 'plain',
      facingRad: dam.start.headingRad,
      stretches: [radiusM === Infinity ? { lengthM } : { lengthM, radiusM }],
      joints: Array.from({ length: 1 - 2 * firstJoint }, (_, i) => ({
        name: `J${i + 1}`,
        stationM: (firstJoint + i) * JOINT_SPACING_M,
      })),
      hazards: [
        {
          name: 'the intake',
          kind: 'intake',
          area: around(intakeStationM, INTAKE.widthM, INTAKE.topDepthM, INTAKE.bottomDepthM),
          reachM: 0,
          clearanceM: 2,
        },
        {
          name: 'the pier',
          kind: 'pier',
          area: around(pierStationM, PIER.widthM, -CREST.freeboardM, bedDepthM),
          reachM: PIER.reachM,
          clearanceM: 1,
        },
      ],
    },
  };
}
