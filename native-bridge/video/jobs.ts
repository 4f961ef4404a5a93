import { fork, type ChildProcess } from 'node:child_process';
import { jpegSize } from './images';
import type { Job, Report, Still, Webcam } from './messages';
import type { VideoPacket } from './packet';

/** Enough for a slow machine to decode ten seconds of 4K. */
const PATIENCE_S = 30;

/** Runs a job in a process of its own, whose death is reported as a failure. */
export function startJob(
  script: string,
  job: Job,
  onReport: (report: Report) => void,
): ChildProcess {
  const fail = (advice: string): void => {
    onReport({ kind: 'failure', advice });
  };
  const child = fork(script, {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    execArgv: [],
    serialization: 'advanced',
    // FFmpeg's log quotes addresses, passwords and all.
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', (report) => {
    onReport(report as Report);
  });
  child.on('error', ({ message }) => {
    fail(`The video process could not be run (${message}).`);
  });
  child.on('close', (code, signal) => {
    fail(`The video process stopped unexpectedly (${signal ?? `exit code ${String(code)}`}).`);
  });
  if (child.connected) child.send(job);
  return child;
}

function answerTo(script: string, job: Job): Promise<Report> {
  return new Promise((resolve) => {
    const child = startJob(script, job, finish);
    const timer = setTimeout(() => {
      finish({ kind: 'failure', advice: `The video process gave no answer in ${PATIENCE_S} s.` });
    }, PATIENCE_S * 1000);
    function finish(report: Report): void {
      clearTimeout(timer);
      child.kill('SIGKILL');
      resolve(report);
    }
  });
}

/** None, where the system cannot be asked. */
export async function listWebcams(script: string): Promise<Webcam[]> {
  const report = await answerTo(script, { kind: 'webcams' }).catch(() => undefined);
  return report?.kind === 'webcams' ? report.webcams : [];
}

/** The last picture of a key frame and the packets after it. FFmpeg stays out of this process. */
export async function stillOf(packets: readonly VideoPacket[], script: string): Promise<Still> {
  const start = packets.findLastIndex(({ isKey }) => isKey);
  if (start < 0) throw new Error('No still can be taken before the camera has sent a key frame.');
  const { codec, bytes } = packets[start];
  if (codec === 'jpeg') return { jpeg: bytes, ...(await jpegSize(bytes)) };

  const units = packets.slice(start).map((packet) => packet.bytes);
  const report = await answerTo(script, { kind: 'still', units });
  if (report.kind === 'still') return report.still;
  throw new Error(`No still could be taken. ${'advice' in report ? report.advice : ''}`);
}
