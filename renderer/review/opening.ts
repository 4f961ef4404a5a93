import { shallowRef } from 'vue';
import { importFootage, isFootage } from '../footage/importing';
import { screen } from '../shell/screens';
import { ask, order, refusal, showRefusal } from '../topside/connection';
import { sendFile } from '../topside/upload';

export type Opening =
  | { readonly step: 'sending'; readonly name: string; readonly progress: number }
  | { readonly step: 'asking for range'; readonly name: string };

interface Job {
  readonly name: string;
  readonly uploads: number[];
}

/** How far the opening of a log has got, while one is being opened. */
export const opening = shallowRef<Opening>();
let current: Job | undefined;

/** A sonar log, alone or with its navigation log. Whatever comes with a video is imported. */
export async function openLogFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  if (isFootage(files)) {
    importFootage(files);
    return;
  }
  cancelOpening();
  refusal.value = '';
  const job = (current = { name: files.map(({ name }) => name).join(' and '), uploads: [] });
  await attempt(job, async () => {
    if (files.length > 2) throw new Error('Open one sonar log, and at most one navigation log.');
    await send(job, files);
    if (job === current) await play(job);
  });
}

export async function giveRange(rangeM: number): Promise<void> {
  const job = current;
  if (job) await attempt(job, () => play(job, rangeM));
}

export function cancelOpening(): void {
  if (current) discard(current);
  current = opening.value = undefined;
}

async function send(job: Job, files: readonly File[]): Promise<void> {
  const totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  let sentBytes = 0;
  for (const file of files) {
    const upload = await ask('window.beginUpload', { name: file.name });
    job.uploads.push(upload);
    for await (const bytes of sendFile(upload, file)) {
      if (job !== current) return;
      opening.value = {
        step: 'sending',
        name: job.name,
        progress: (sentBytes + bytes) / totalBytes,
      };
    }
    sentBytes += file.size;
  }
}

async function play(job: Job, rangeM?: number): Promise<void> {
  const outcome = await ask('review.openUploads', { uploads: job.uploads, rangeM });
  if (job !== current) return;
  if (outcome === 'needs range') opening.value = { step: 'asking for range', name: job.name };
  else {
    current = opening.value = undefined;
    screen.value = 'Review';
  }
}

/** A job that was cancelled meanwhile fails silently. Either way it leaves nothing behind. */
async function attempt(job: Job, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    if (job === current) {
      showRefusal(error);
      cancelOpening();
    }
  }
  if (job !== current) discard(job);
}

function discard({ uploads }: Job): void {
  for (const upload of uploads.splice(0)) order('window.discardUpload', { upload });
}
