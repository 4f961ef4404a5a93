/** The process in which FFmpeg may crash or hang. It does one job, and its parent ends it. */
import { listenToParent } from '../processes/parent';
import { failureAdvice } from './advice';
import { capture } from './capture';
import { loadFfmpeg } from './ffmpeg/library';
import { lastPictureOf } from './ffmpeg/h264-decoder';
import { TooLarge } from './limits';
import { reasonOf, type Job, type EncodedFrame, type Report, type Still } from './messages';
import { Outbox } from './outbox';
import { bindSharpToItsOwnGlib } from './own-glib';
import { receiveRtp } from './rtp/receiver';
import { checkStatedSize } from './stated-size';
import { webcamsAmong } from './webcams';

const STILL_QUALITY = 95;

const outbox = new Outbox();
let isSending = false;
let hasDropped = false;

const report: (message: Report, onSent?: () => void) => void = listenToParent((job: Job) => {
  run(job).catch((error: unknown) => {
    report({ kind: 'failure', advice: adviceOn(job, error) });
  });
});

function warn(advice: string): void {
  report({ kind: 'warning', advice });
}

/** One at a time, because the channel's own queue has no bound. */
function sendNext(): void {
  const picture = outbox.take();
  isSending = picture !== undefined;
  if (!picture) return;
  if (hasDropped)
    warn('Video was dropped because this computer is too busy. Close other programs.');
  hasDropped = false;
  report({ kind: 'picture', picture }, sendNext);
}

function post(picture: EncodedFrame): void {
  // H.264 and JPEG pass through undecoded, to windows that would decode them.
  checkStatedSize(picture);
  if (outbox.add(picture)) hasDropped = true;
  if (!isSending) sendNext();
}

async function run(job: Job): Promise<void> {
  switch (job.kind) {
    case 'capture': {
      const { source, listenAddress } = job;
      if (source.kind !== 'rtp') return capture(source, post);
      return receiveRtp({ port: source.port, listenAddress, onPicture: post, onWarning: warn });
    }
    case 'webcams': {
      const devices = await (await loadFfmpeg()).Device.list();
      report({ kind: 'webcams', webcams: webcamsAmong(devices) });
      return;
    }
    case 'still':
      report({ kind: 'still', still: await stillOf(job) });
  }
}

async function stillOf({ codec, units, wanted }: Extract<Job, { kind: 'still' }>): Promise<Still> {
  bindSharpToItsOwnGlib();
  const { encodeJpeg, jpegSize } = await import('./images');
  if (codec === 'jpeg') return { jpeg: units[0], ...(await jpegSize(units[0])) };
  const { rgb, width, height } = await lastPictureOf(units, wanted);
  return { jpeg: await encodeJpeg(rgb, width, height, STILL_QUALITY), width, height };
}

function adviceOn(job: Job, error: unknown): string {
  const reason = reasonOf(error);
  if (error instanceof TooLarge) return `Cannot use this video: ${reason}. Choose a smaller size.`;
  const isOfSource = job.kind === 'capture' && job.source.kind !== 'rtp';
  if (isOfSource) return failureAdvice(job.source, reason);
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
}
