import { MODELS } from '../../../electron/contract/models';
import type { Device } from '../../../electron/contract/profile';
import type { SettingsSample } from '../../../electron/contract/samples';

/** What a dive is doing. Each has its own panels, and its own layout of them. */
export type Work = 'wall' | 'sonar only' | 'pipe' | 'network';

export interface Panel {
  readonly id: string;
  readonly title: string;
  readonly camera?: Device;
}

const SONAR: Panel = { id: 'sonar', title: 'Sonar' };
const FACE: Panel = { id: 'face', title: 'Face' };
const POSE: Panel = { id: 'pose', title: 'Pose' };
const NETWORK: Panel = { id: 'network', title: 'Network' };
const HISTORY: Panel = { id: 'history', title: 'Last minute' };

/** The most wanted first. A sonar's log has no settings. */
export function panelsOf(settings: SettingsSample | undefined): { work: Work; panels: Panel[] } {
  if (!settings) return { work: 'sonar only', panels: [SONAR, HISTORY, POSE] };
  const { profile, tasks = [], network } = settings;
  const cameras = profile.devices
    .filter(({ model }) => model === 'camera')
    .map((camera, i) => ({ id: `camera ${i + 1}`, title: camera.name, camera }));
  const hasSonar = profile.devices.some(({ model }) => MODELS[model].role === 'sonar');
  const [sonar, history] = hasSonar ? [[SONAR], [HISTORY]] : [[], []];

  const onPipe = cameras.find(({ title }) =>
    tasks.some(({ camera, task }) => camera === title && task.tracker === 'pipeline'),
  );
  if (onPipe) {
    const others = cameras.filter((each) => each !== onPipe);
    return { work: 'pipe', panels: [onPipe, ...others, ...sonar, POSE] };
  }
  const [first, others] = [cameras.slice(0, 1), cameras.slice(1)];
  if (network?.cameras.length)
    return { work: 'network', panels: [...first, NETWORK, ...others, ...sonar, FACE, ...history] };
  if (cameras.length === 0) return { work: 'sonar only', panels: [...sonar, ...history, POSE] };
  return { work: 'wall', panels: [...cameras, ...sonar, FACE, POSE, ...history] };
}
