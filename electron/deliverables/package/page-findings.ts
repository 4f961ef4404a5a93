import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { PageFinding } from '../../contract/client-page';
import { labelOf, shotsOf, type Finding } from '../../contract/finding';
import { gradeColour } from '../../derived/grades';
import { STILLS_FOLDER } from '../../inspection/findings';
import type { Evidence } from '../../report/evidence';
import { openPicture } from '../../report/figures/pictures';
import { sheetOf } from '../../report/finding-sheet';
import { placed } from '../face/finding-lines';
import { stage, type OnProgress } from '../progress';
import { writeClips } from '../video/clips';

const CLIPS_FOLDER = 'clips';
const CLIPS_SHARE = 0.8;

/** Each finding's sheet for the page. Its stills and its clip are written into the package. */
export async function pageFindings(
  evidence: Evidence,
  video: { readonly isBurntIn: boolean },
  into: string,
  onProgress: OnProgress,
): Promise<PageFinding[]> {
  const { findings } = evidence;
  if (findings.length === 0) return [];
  await Promise.all([CLIPS_FOLDER, STILLS_FOLDER].map((name) => mkdir(join(into, name))));
  const onClips = stage(onProgress, 0, CLIPS_SHARE);
  const clips = await writeClips(evidence, video, join(into, CLIPS_FOLDER), onClips);

  const sheets: PageFinding[] = [];
  for (const finding of findings) {
    const [clip, onFace] = [clips.get(finding), placed(finding)];
    sheets.push({
      ...sheetOf(evidence, finding),
      label: labelOf(finding),
      grade: finding.grade,
      colour: gradeColour(evidence.text.grades, finding.grade),
      spot: onFace?.spot,
      lines: onFace?.lines ?? [],
      stills: await writeStills(evidence, finding, into),
      clip: clip && { ...clip, file: `${CLIPS_FOLDER}/${clip.file}` },
    });
    stage(onProgress, CLIPS_SHARE, 1)(sheets.length / findings.length);
  }
  return sheets;
}

/** At full size, and packed again, which leaves behind whatever a camera or an editor noted in them. */
async function writeStills(
  { folder, faults }: Evidence,
  finding: Finding,
  into: string,
): Promise<PageFinding['stills']> {
  const stills = [];
  for (const [i, { still, marks }] of shotsOf(finding).entries()) {
    const what = `The still of ${labelOf(finding)} (${STILLS_FOLDER}/${still.file})`;
    const jpeg = await faults.attempt(what, async () =>
      (await openPicture(folder, STILLS_FOLDER, still.file)).jpeg({ quality: 92 }).toBuffer(),
    );
    if (!jpeg) continue;
    const file = `${STILLS_FOLDER}/${labelOf(finding)}${i === 0 ? '' : `-${i + 1}`}.jpg`;
    await writeFile(join(into, file), jpeg);
    stills.push({ file, marks });
  }
  return stills;
}
