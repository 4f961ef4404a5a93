import { Worker } from 'node:worker_threads';
import type { JobName, JobOrder, JobReport, JobResult } from './jobs';

export interface JobControl {
  readonly onProgress?: (progress: number) => void;
  readonly signal?: AbortSignal;
}

/** On a worker of its own, so that it holds up no live tracker and can be cancelled at once. */
export async function runJob<Name extends JobName>(
  script: string,
  order: JobOrder<Name>,
  { onProgress, signal }: JobControl,
): Promise<JobResult<Name>> {
  signal?.throwIfAborted();
  const worker = new Worker(script, { workerData: order });
  const cancel = (): void => void worker.terminate();
  signal?.addEventListener('abort', cancel);
  try {
    return await new Promise((resolve, reject) => {
      worker
        .on('message', (report: JobReport<Name>) => {
          if ('result' in report) resolve(report.result);
          else onProgress?.(report.progress);
        })
        .on('error', reject)
        .on('exit', () => {
          reject(new Error(signal?.aborted ? 'It was cancelled.' : 'Its worker stopped.'));
        });
    });
  } finally {
    signal?.removeEventListener('abort', cancel);
    await worker.terminate();
  }
}
