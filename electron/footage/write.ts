import { basename } from 'node:path';
import { newDevice, newProfile } from '../contract/equipment';
import type { Choices, Footage, TimedView } from '../contract/footage';
import { inspectionSchema } from '../contract/inspection';
import type { Profile } from '../contract/profile';
import type { Survey } from '../contract/site';
import { originAmong, startOfPart } from '../derived/footage-parts';
import { describeMismatch } from '../files/versioned-file';
import { Coverage } from '../geometry/coverage';
import { InspectionFolder } from '../inspection/folder';
import { newRecordingPath } from '../inspection/library';
import { rebuildCoverage } from '../inspection/rebuild-coverage';
import { FOLLOWED, PLACED, type Followed, type Placed } from './handovers';
import { reachOf, surveyFor } from './limits';
import { moved, scaledPart, type ScaledPart } from './parts';
import { recordFootage } from './record';
import { areaOf, isLevelKnown, siteAround } from '../derived/footage-site';
import { CAMERA } from './sources';
import { samplesOf, telemetryOf } from './telemetry';

/** A log whose clock reads between these, 2001 and 2096, counts from 1970. */
const UTC_S = { least: 1e9, most: 4e9 };
/** The rest of the time goes on coverage. */
const RECORDING_SHARE = 0.8;

export interface WriteOrder {
  readonly work: string;
  /** A new or empty one. */
  readonly folder: string;
  readonly name: string;
  readonly choices: Choices;
}

/** A job. Makes an inspection of footage that has been placed, and says how its places were found. */
export async function writeInspection(
  { work, folder, name, choices }: WriteOrder,
  onProgress: (progress: number) => void,
): Promise<Footage> {
  const [followed, placed] = await Promise.all([FOLLOWED.read(work), PLACED.read(work)]);
  const { draft, logs } = placed;
  const { depthM } = await telemetryOf(samplesOf(logs, draft.durationS));
  const scaled = draft.parts.map((part, i) =>
    scaledPart(part, i, placed.views[i], choices.parts.at(i) ?? {}, depthM),
  );
  const parts = scaled.map(({ part }) => part);
  const origin = originAmong(parts);
  const poolLevelM = isLevelKnown({ parts, origin }) ? (choices.poolLevelM ?? 0) : 0;
  const limits = origin === undefined ? undefined : surveyFor(scaled.flatMap(({ views }) => views));
  const laid = scaled.map((each, i) =>
    limits ? laidOut(each, startOfPart({ parts, origin }, i), poolLevelM, limits) : each,
  );

  const { startedMs, datedBy } = dateOf(followed, placed);
  const footage = { ...recordOf(placed), datedBy, origin, parts: laid.map(({ part }) => part) };
  const [site, area] = [siteAround(footage, { name, poolLevelM }), areaOf(footage, poolLevelM)];
  const path = newRecordingPath(folder, startedMs);
  const dive = {
    recording: basename(path),
    levels: [{ timeS: 0, poolLevelM }],
    resets: [],
    footage,
  };
  const survey = limits && area && { ...limits, area };
  const { data: inspection, error } = inspectionSchema.safeParse({
    isSimulated: false,
    site,
    survey,
    dives: [dive],
  });
  if (!inspection) throw new Error(`the parts do not lie on one dam: ${describeMismatch(error)}`);

  // A site in the recording would give its findings a depth.
  const settings = { profile: profileOf(placed), site: isLevelKnown(footage) ? site : undefined };
  const views = laid.flatMap((each) => each.views);
  const telemetry = samplesOf(logs, draft.durationS);
  await recordFootage(
    path,
    startedMs,
    { ...followed, settings, telemetry, depthM, views },
    (progress) => {
      onProgress(RECORDING_SHARE * progress);
    },
  );
  const { rows } = await rebuildCoverage({ folder, inspection }, (progress) => {
    onProgress(RECORDING_SHARE + (1 - RECORDING_SHARE) * progress);
  });
  const made = new InspectionFolder(folder);
  made.adoptCoverage(new Coverage(rows));
  await made.saveCoverage();
  await made.change(inspection);
  return footage;
}

/** One that has no place yet is recorded from zero, and is moved or hidden as it is read. */
function laidOut(
  { part, views }: ScaledPart,
  { stationM = 0, depthM: givenDepthM = 0 }: ReturnType<typeof startOfPart>,
  poolLevelM: number,
  limits: Survey,
): ScaledPart {
  const first: TimedView | undefined = views.at(0);
  if (!first?.station || !first.elevation) return { part, views };
  const depthM = part.hasDepth ? -first.elevation.valueM : givenDepthM;
  const [rightM, upM] = [
    stationM - first.station.valueM,
    poolLevelM - depthM - first.elevation.valueM,
  ];
  return {
    part: { ...part, recorded: { stationM, depthM, reach: reachOf(views, limits) } },
    views: views.map((view) => moved(view, rightM, upM)),
  };
}

function dateOf(
  { videos: [first] }: Followed,
  { logs }: Placed,
): { startedMs: number } & Pick<Footage, 'datedBy'> {
  const zeroS = logs
    .map((log) => log.zeroS)
    .find((timeS) => timeS > UTC_S.least && timeS < UTC_S.most);
  if (zeroS !== undefined) return { startedMs: Math.round(1000 * zeroS), datedBy: 'log' };
  const { createdMs, endS } = first.scan;
  if (createdMs !== undefined && createdMs < 1000 * UTC_S.most)
    return { startedMs: createdMs, datedBy: 'video' };
  return { startedMs: Math.max(0, Math.round(first.modifiedMs - 1000 * endS)), datedBy: 'file' };
}

/** An inspection may be handed to a client, so it names files without their folders. */
function recordOf({ draft, facingRad }: Placed): Omit<Footage, 'datedBy' | 'parts'> {
  const bare = <File extends { name: string }>(file: File): File => ({
    ...file,
    name: basename(file.name),
  });
  const {
    durationS,
    lens,
    options: { leanRad, tiltRad },
  } = draft;
  const [videos, matches] = [draft.videos.map(bare), draft.matches.map(bare)];
  return { videos, durationS, matches, lens, leanRad, tiltRad, facingRad };
}

function profileOf({ draft, lens }: Placed): Profile {
  const camera = newDevice(CAMERA, 'camera', {
    kind: 'file',
    path: basename(draft.videos[0].name),
  });
  const mount = { ...camera.mount, pitchRad: draft.options.tiltRad };
  const optics = draft.lens === 'given' ? { lens } : { viewRad: draft.viewRad };
  return newProfile('Imported footage', [{ ...camera, mount, ...optics }]);
}
