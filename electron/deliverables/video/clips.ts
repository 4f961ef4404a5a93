import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Clip } from '../../contract/client-page';
import { CLIP_REACH_S, type DeliverableOf } from '../../contract/deliverables';
import { labelOf, type Finding } from '../../contract/finding';
import type { Evidence } from '../../report/evidence';
import { divesOf } from '../dives';
import { share, type OnProgress } from '../progress';
import { writeFilm, type Film } from './film';

export function writeClip(
  evidence: Evidence,
  { finding: number, isBurntIn }: Omit<DeliverableOf<'clip'>, 'kind'>,
  out: string,
  onProgress: OnProgress,
): Promise<Film> {
  const finding = evidence.findings.find((each) => each.number === number);
  if (!finding) throw new Error(`There is no finding ${labelOf({ number })}.`);
  const dive = divesOf(evidence).find(({ file }) => file === finding.recording);
  if (!dive) throw new Error(`The recording of ${labelOf(finding)} is missing or cannot be read.`);
  const [fromS, toS] = [Math.max(0, finding.timeS - CLIP_REACH_S), finding.timeS + CLIP_REACH_S];
  const title = `${labelOf(finding)} ${finding.type}`;
  return writeFilm(evidence, { dive, fromS, toS, title, isBurntIn, out }, onProgress);
}

/** A file for each finding, named for its label. One that has no video costs only itself. */
export async function writeClips(
  evidence: Evidence,
  { isBurntIn }: { readonly isBurntIn: boolean },
  folder: string,
  onProgress: OnProgress,
): Promise<Map<Finding, Clip>> {
  const { findings } = evidence;
  const clips = new Map<Finding, Clip>();
  for (const [i, finding] of findings.entries()) {
    const file = `${labelOf(finding)}.mp4`;
    const subject = `The clip of ${labelOf(finding)}`;
    const film = await unlessUnfilmed(evidence, subject, join(folder, file), (out) =>
      writeClip(
        evidence,
        { finding: finding.number, isBurntIn },
        out,
        share(onProgress, i, findings.length),
      ),
    );
    if (!film) continue;
    const captions = isBurntIn ? [] : [...film.captions.over(film)];
    clips.set(finding, { file, markedS: Math.max(0, finding.timeS - film.fromS), captions });
  }
  return clips;
}

/** For one film of many: what is wrong with the recording is a warning, but a full disk is not. */
export async function unlessUnfilmed(
  { faults }: Evidence,
  subject: string,
  out: string,
  write: (out: string) => Promise<Film>,
): Promise<Film | undefined> {
  try {
    return await write(out);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== undefined) throw error;
    await rm(out, { force: true });
    faults.add(`${subject} is left out. ${message.replace(/\.$/, '')}`);
    return undefined;
  }
}
