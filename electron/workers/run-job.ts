import { Subprocess } from '../../native-bridge/processes/subprocess';
import type { Reply, Request } from './protocol';

export interface JobControl {
  readonly onProgress?: (progress: number) => void;
  readonly signal?: AbortSignal;
}

/**
 * In a process of its own, so that it holds up no live tracker and can be cancelled at once. That
 * process is gone by the time this settles.
 */
export async function runJob(
  script: string,
  name: string,
  args: unknown,
  { onProgress, signal }: JobControl,
): Promise<unknown> {
  signal?.throwIfAborted();
  let worker: Subprocess<Request, Reply> | undefined;
  const cancel = (): void => void worker?.kill();
  signal?.addEventListener('abort', cancel);
  try {
    return await new Promise((resolve, reject) => {
      worker = new Subprocess(
        { script, args: ['job', name], stderr: 'inherit' },
        {
          onMessage(reply) {
            if (reply.type === 'progress') onProgress?.(reply.progress);
            if (reply.type === 'result') resolve(reply.result);
            if (reply.type === 'fault')
              reject(Object.assign(new Error(reply.message), { code: reply.code }));
          },
          onEnd(cause) {
            reject(new Error(signal?.aborted ? 'It was cancelled.' : `Its process ${cause}.`));
          },
        },
      );
      worker.send({ type: 'run', args });
    });
  } finally {
    signal?.removeEventListener('abort', cancel);
    await worker?.kill();
  }
}
