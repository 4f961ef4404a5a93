import type { Inspection } from '../contract/inspection';
import { newDevice, USUAL_VIEW_RAD } from '../contract/equipment';
import type { NetworkCamera } from '../contract/network';
import { moteId } from '../contract/network-setup';
import type { Device } from '../contract/profile';
import type { Scenario } from '../contract/scenarios';
import { fromFrame, radians, toFrame, type Pose } from '../geometry/plane';
import type { Scene } from './camera-renderer';
import { Dam } from './dam';
import type { DamModel, Waypoint } from './dam-model';
import type { FaceCameraOptions } from './face/face-camera';
import { MOUNTS } from './fittings';
import { crestCameras } from './network/crest-cameras';
import type { SiteDam } from './site-dam/site-dam';

/** What a scenario adds to the plain dive along a dam. */
export interface ScenarioSetup {
  readonly launch?: Waypoint;
  /** The first is the main picture. Those without a rate run at the world's. */
  readonly cameras: readonly {
    readonly device: Device;
    readonly scene: Scene;
    readonly rateHz?: number;
  }[];
  /** Each watches the buoy that floats above the vehicle. Their addresses count from 1. */
  readonly motes: readonly NetworkCamera[];
  readonly inspection: Partial<Inspection>;
}

const ASHORE_HZ = 5;
const PIPE = { stationM: -28, standOffM: 8, altitudeM: 1.5 } as const;
const GUARD_CORNERS = [
  { x: 0.33, y: 0.7 },
  { x: 0.67, y: 0.7 },
  { x: 0.75, y: 0.98 },
  { x: 0.25, y: 0.98 },
];

const cameraDevice = (name: string, more: Partial<Device> = {}): Device => ({
  ...newDevice(name, 'camera', { kind: 'webcam', device: 'simulated' }),
  viewRad: USUAL_VIEW_RAD,
  ...more,
});

/** The frame in which the site's drawings are made: north and east from its first station. */
export function siteFrameOf(dam: DamModel): Pose {
  return { ...dam.start, headingRad: 0 };
}

export function setupOf(
  scenario: Scenario,
  dam: Dam | SiteDam,
  seed: number,
  {
    width = 640,
    lens,
    defectsAbout,
  }: Pick<FaceCameraOptions, 'width' | 'lens' | 'defectsAbout'> = {},
): ScenarioSetup {
  const scene: Scene = {
    of: 'face',
    ...(dam instanceof Dam ? { damOptions: dam.options } : { site: dam.site }),
    seed,
    width,
    height: (width * 9) / 16,
    lens,
    defectsAbout,
  };
  const bow = {
    device: cameraDevice('Camera', { mount: MOUNTS.camera, ...(lens && { lens }) }),
    scene,
  };
  const plain: ScenarioSetup = { cameras: [bow], motes: [], inspection: {} };
  switch (scenario) {
    case 'arch dam':
    case 'straight dam':
    case 'own site':
      return plain;
    case 'pipeline': {
      const square = dam.poseAt(PIPE.stationM, PIPE.standOffM);
      const bedDepthM = dam.bedDepthAt(square);
      const along = { ...square, headingRad: square.headingRad + radians(90) };
      const pipeStart = { ...along, ...fromFrame(along, { xM: -2, yM: 0.2 }) };
      return {
        ...plain,
        launch: { ...PIPE, depthM: bedDepthM - PIPE.altitudeM, yawRad: radians(100) },
        cameras: [
          {
            device: cameraDevice('Down', { tracks: 'pipeline', isDownward: true }),
            scene: { of: 'bed', seed, pipeStart, bedDepthM },
          },
        ],
      };
    }
    case 'vessels by day':
    case 'vessels in infrared': {
      const device = cameraDevice('Shore', { tracks: 'vessel', isAshore: true });
      const light = scenario === 'vessels by day' ? 'day' : 'infrared';
      return {
        ...plain,
        cameras: [{ device, scene: { of: 'shore', seed, light }, rateHz: ASHORE_HZ }, bow],
        inspection: { guardZones: [{ camera: device.name, corners: GUARD_CORNERS }] },
      };
    }
    case 'camera network':
      return networkSetup(dam, bow);
  }
}

/** The middle of five crest cameras is a camera of the console's own, and the rest are motes. */
function networkSetup(dam: DamModel, bow: ScenarioSetup['cameras'][number]): ScenarioSetup {
  const frame = siteFrameOf(dam);
  const poseAt = (stationM: number, standOffM: number): Pose => {
    const pose = dam.poseAt(stationM, standOffM);
    return { ...pose, ...toFrame(frame, pose) };
  };
  const all = crestCameras(poseAt);
  const crest = { ...all.splice(2, 1)[0], id: 'Crest' };
  const motes = all.map((camera, i) => ({ ...camera, id: moteId(i + 1) }));
  const marks = [
    [-4, 2],
    [4, 2],
    [6, 9],
    [-6, 9],
    [0, 5],
  ].map(([stationM, standOffM]) => poseAt(stationM, standOffM));
  const device = cameraDevice(crest.id, {
    tracks: 'marker',
    isAshore: true,
    viewRad: 2 * Math.atan(crest.size.widthPx / 2 / crest.intrinsics.fxPx),
  });
  return {
    cameras: [
      bow,
      { device, scene: { of: 'marker', camera: crest, frame, marks }, rateHz: ASHORE_HZ },
    ],
    motes,
    inspection: {
      network: { cameras: [crest, ...motes], method: 'active', isAfloat: true, slackM: 0.15 },
    },
  };
}
