import { readdir } from 'node:fs/promises';
import { basename, relative, isAbsolute, sep } from 'node:path';
import type { FindingEdit } from '../../contract/finding';
import { NEUTRAL } from '../../contract/piloting';
import { checkIsEmpty } from '../../files/empty-folder';
import { describeFileError } from '../../files/file-error';
import { InspectionFolder } from '../../inspection/folder';
import { buildMosaic } from '../../mosaic/build';
import { unmetNeed } from '../../piloting/needs';
import { rehearsalOf, type Rehearsal } from '../../simulator/rehearsal';
import { ARCH_RADIUS_M, POOL_LEVEL_M } from '../../simulator/site';
import { Spotter } from '../../simulator/spotter';
import { World } from '../../simulator/world';
import { WorkerPool } from '../../workers/pool';
import { Alarms } from '../alarms';
import { momentOn } from '../findings/moment';
import { bareFinding, makeStills } from '../findings/stills';
import { FindingStore } from '../findings/store';
import { SampleStream } from '../sample-stream';
import type { Dive } from './dive';
import { simulatedDive } from './simulated-dive';
import { flySurvey, planSurvey } from './surveying';

export interface ScriptOptions {
  readonly folder: string;
  /** Without it, the dive ends with its survey. */
  readonly seconds?: number;
  readonly seed: number;
  readonly isStraight: boolean;
  /** An inspection whose site and survey are flown in place of the simulator's. It is only read. */
  readonly siteFolder?: string;
  readonly hasVideo: boolean;
  /** A quarter of the usual area, for when someone is waiting. */
  readonly isSmall?: boolean;
  readonly workerScript: string;
  readonly videoScript: string;
}

const STEP_S = 0.08;
/** A frame every twelve centimetres at survey speed. */
const CAMERA = { rateHz: 2, width: 960 } as const;
const SMALL_AREA = {
  fromStationM: -2,
  toStationM: 4.5,
  lowM: POOL_LEVEL_M - 5.5,
  highM: POOL_LEVEL_M - 2.6,
};
/** The rest of the time goes on the mosaic. */
const FLYING_SHARE = 0.55;
/** A survey that has got no further for this long never will. */
const STALLED_S = 180;

/** Flies a simulated inspection as fast as it can be computed. Returns its recording's path. */
export async function flyInspection(
  options: ScriptOptions,
  onProgress: (progress: number) => void,
): Promise<string> {
  const { folder, seconds, seed, isStraight, siteFolder, hasVideo } = options;
  const rehearsal = siteFolder === undefined ? undefined : await readRehearsal(siteFolder, folder);
  await checkIsEmpty(folder);
  const pool = new WorkerPool({ script: options.workerScript });
  try {
    const dam = { radiusM: isStraight ? Infinity : ARCH_RADIUS_M };
    const world = new World({
      seed,
      dam,
      rehearsal,
      camera: hasVideo ? { pool, ...CAMERA } : undefined,
    });
    const inspection = new InspectionFolder(folder);
    const usual = world.inspection;
    await inspection.change(
      options.isSmall ? { ...usual, survey: { ...usual.survey, area: SMALL_AREA } } : usual,
    );
    const flyingShare = hasVideo ? FLYING_SHARE : 1;
    const [startedMs, stage] = [Date.now(), new SampleStream('live')];
    let shown: readonly { text: string }[] = [];
    const dive = simulatedDive(world, {
      startedMs,
      inspection,
      pool,
      alarms: new Alarms((alarms) => (shown = alarms)),
      onSample: stage.show.bind(stage),
    });
    const { faceScene } = world;
    const spotter = faceScene && new Spotter(world.dam, faceScene, usual.survey);
    const findingStore = new FindingStore(folder);

    async function mark(edit: FindingEdit): Promise<void> {
      const moment = momentOn(stage);
      const finding = bareFinding(
        findingStore.takeNumber(),
        basename(dive.recorder.path),
        startedMs,
        moment,
      );
      const { pictures, faults } = await makeStills(finding, moment, {
        folder,
        pool,
        videoScript: options.videoScript,
      });
      if (faults.length > 0) throw new Error(faults[0]);
      await findingStore.put({ ...finding, ...pictures, ...edit });
    }

    const { disk } = dive.recorder;
    const operator = operate(dive);
    let isDone = false;
    let stall: string[] | undefined;
    let furthest = { progress: 0, timeS: 0 };
    try {
      while (
        dive.nowS < (seconds ?? (isDone ? 0 : furthest.timeS + STALLED_S)) &&
        disk.fault === undefined
      ) {
        dive.control.pilot.putSticks(NEUTRAL, dive.nowS);
        const { done = false, value: progress = 1 } = operator.next();
        isDone = done;
        if (progress > furthest.progress) furthest = { progress, timeS: dive.nowS };
        world.clock.advance(STEP_S);
        // In this order every time, so that a seed fixes the whole dive.
        await dive.settled();
        await world.settled();
        stage.nowS = dive.nowS;
        const hasNewView = stage.takeNews().samples.some(({ kind }) => kind === 'view');
        const spotted = hasNewView && world.shotFrom && spotter?.look(world.shotFrom);
        if (spotted) await mark(spotted);
        onProgress(flyingShare * (seconds === undefined ? progress : dive.nowS / seconds));
      }
      if (seconds === undefined && !isDone) stall = shown.map(({ text }) => text);
    } finally {
      await dive.end();
    }
    if (disk.fault !== undefined)
      throw new Error(`cannot write ${dive.recorder.path}: ${disk.fault}`);
    if (inspection.coverage.rows.length > 0) {
      await buildMosaic(pool, folder, {
        onProgress: (share) => {
          onProgress(FLYING_SHARE + share * (1 - FLYING_SHARE));
        },
      });
    }
    if (stall) {
      const percent = Math.floor(100 * furthest.progress);
      throw new Error(
        [`the survey got no further than ${percent} %, which is kept in ${folder}.`, ...stall].join(
          ' ',
        ),
      );
    }
    return dive.recorder.path;
  } finally {
    await pool.close();
  }
}

/** What a pilot would do, a step at a time, yielding how far the work has got. */
function* operate(dive: Dive): Generator<number, undefined> {
  const { control, monitor } = dive;
  while (!monitor.place.station || control.situation.vehicle === 'silent' || dive.nowS < 8) yield 0;
  control.setMode('depth hold').catch(() => undefined);
  control.arm().catch(() => undefined);
  while (control.situation.vehicle !== 'armed' || control.situation.mode !== 'depth hold') yield 0;

  planSurvey(dive, 'area');
  const leftS = (): number | undefined => control.pilot.stateAt(dive.nowS).survey?.leftS;
  const totalS = leftS() ?? 0;
  for (let left = leftS(); left !== undefined; left = leftS()) {
    const isPaused = control.pilot.lanesLeft !== undefined;
    const { situation } = control;
    if (isPaused && unmetNeed('survey', situation, situation) === undefined) flySurvey(dive);
    yield Math.max(0, 1 - left / totalS);
  }
  return undefined;
}

async function readRehearsal(siteFolder: string, outFolder: string): Promise<Rehearsal> {
  const way = relative(siteFolder, outFolder);
  if (way.split(sep)[0] !== '..' && !isAbsolute(way))
    throw new Error(`${outFolder} is within ${siteFolder}; name a folder outside it`);
  await readdir(siteFolder).catch((error: unknown) => {
    throw new Error(`${siteFolder}: ${describeFileError(error)}`);
  });
  const { content } = await InspectionFolder.open(siteFolder);
  if (!content.site) throw new Error(`${siteFolder} holds no inspection with a site`);
  return rehearsalOf(content);
}
