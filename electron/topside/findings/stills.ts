import { stillOf } from '../../../native-bridge/video/jobs';
import { labelOf, type Finding } from '../../contract/finding';
import { viewSchema } from '../../contract/view';
import { saveOnce, writeAtomically, type Save } from '../../files/atomic';
import { describeFileError } from '../../files/file-error';
import { inside } from '../../files/inside';
import { STILLS_FOLDER } from '../../inspection/findings';
import type { WorkerPool } from '../../workers/pool';
import type { Moment } from './moment';

export interface StillContext {
  readonly folder: string;
  readonly pool: Pick<WorkerPool, 'run'>;
  readonly videoScript: string;
  readonly save?: Save;
}

/** A finding as it is the instant that it is marked: its time and place, but no pictures yet. */
export function bareFinding(
  number: number,
  recording: string,
  startedMs: number,
  { timeS, view, place, poolLevelM }: Moment,
): Finding {
  return {
    number,
    recording,
    timeS,
    markedAt: new Date(startedMs + 1000 * timeS).toISOString(),
    type: '',
    grade: '',
    notes: '',
    marks: [],
    view: view && viewSchema.parse(view),
    vehicle: { station: place?.station, elevation: place?.elevation },
    poolLevelM,
  };
}

/** Makes and saves a finding's pictures. One that fails costs only itself, and says why. */
export async function makeStills(
  finding: Finding,
  { packets, sonar }: Moment,
  { folder, pool, videoScript, save = saveOnce }: StillContext,
): Promise<{ pictures: Pick<Finding, 'still' | 'sonar'>; faults: string[] }> {
  const faults: string[] = [];
  async function attempt<Result>(
    what: string,
    make: () => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await make();
    } catch (error) {
      faults.push(`${labelOf(finding)} has no ${what}: ${describeFileError(error)}`);
      return undefined;
    }
  }
  async function keep(suffix: string, bytes: Uint8Array): Promise<string> {
    const file = labelOf(finding) + suffix;
    const path = await inside(folder, STILLS_FOLDER, file);
    await save(path, (to: string = path) => writeAtomically(to, bytes));
    return file;
  }

  const lastBeam = sonar.beams.at(-1);
  const [still, fan] = await Promise.all([
    attempt('still', async () => {
      if (packets.length === 0) throw new Error('no camera had a picture');
      const { jpeg, width, height } = await stillOf(packets, videoScript);
      return { file: await keep('.jpg', jpeg), width, height };
    }),
    lastBeam &&
      attempt('sonar picture', async () => ({
        file: await keep('-sonar.png', await pool.run('sonarPicture', sonar)),
        rangeM: lastBeam.rangeM,
      })),
  ]);
  return { pictures: { still, sonar: fan }, faults };
}
