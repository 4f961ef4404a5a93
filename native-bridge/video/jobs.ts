import { afterWaiting } from '../processes/patience';
import { Subprocess } from '../processes/subprocess';
import type { Job, Report, Still, Webcam } from './messages';
import { showingIn, type VideoPacket } from './packet';

/** Enough for a slow machine to decode ten seconds of 4K. */
const PATIENCE_S = 30;

export type VideoProcess = Subprocess<Job, Report>;

/** Runs a job in a process of its own, whose death is reported as a failure. */
export function startJob(
  script: string,
  job: Job,
  onReport: (report: Report) => void,
): VideoProcess {
  const child: VideoProcess = new Subprocess(
    // FFmpeg's log quotes addresses, passwords and all.
    { script, args: [job.kind], stderr: 'ignore' },
    {
      onMessage: onReport,
      onEnd(cause) {
        onReport({ kind: 'failure', advice: `The video process ${cause}.` });
      },
    },
  );
  child.send(job);
  return child;
}

function answerTo(script: string, job: Job): Promise<Report> {
  return new Promise((resolve) => {
    const child = startJob(script, job, finish);
    const stopWaiting = afterWaiting(PATIENCE_S * 1000, () => {
      finish({ kind: 'failure', advice: `The video process gave no answer in ${PATIENCE_S} s.` });
    });
    function finish(report: Report): void {
      stopWaiting();
      void child.kill();
      resolve(report);
    }
  });
}

/** None, where the system cannot be asked. */
export async function listWebcams(script: string): Promise<Webcam[]> {
  const report = await answerTo(script, { kind: 'webcams' });
  return report.kind === 'webcams' ? report.webcams : [];
}

/** The picture that a key frame and the packets after it show. No decoder enters this process. */
export async function stillOf(packets: readonly VideoPacket[], script: string): Promise<Still> {
  const start = packets.findLastIndex(({ isKey }) => isKey);
  if (start < 0) throw new Error('No still can be taken before the camera has sent a key frame.');
  const run = packets.slice(start);
  const showing = run.some(({ shownS }) => shownS !== undefined) ? showingIn(run) : undefined;
  const report = await answerTo(script, {
    kind: 'still',
    codec: run[0].codec,
    units: run.map(({ bytes }) => bytes),
    wanted: showing && run.indexOf(showing),
  });
  if (report.kind === 'still') return report.still;
  throw new Error(`No still could be taken. ${'advice' in report ? report.advice : ''}`);
}
