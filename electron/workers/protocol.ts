/**
 * A worker is started with `tracker NAME` or `job NAME`. A tracker's is sent its options and then
 * batches, each of which it answers; a job's is sent its arguments.
 */
export type Request =
  | { readonly type: 'open'; readonly options: unknown }
  | { readonly type: 'push'; readonly inputs: readonly unknown[] }
  | { readonly type: 'run'; readonly args: unknown };

/** A worker is of no more use after a fault. */
export type Reply =
  | { readonly type: 'outputs'; readonly outputs: unknown[] }
  | { readonly type: 'progress'; readonly progress: number }
  | { readonly type: 'result'; readonly result: unknown }
  | { readonly type: 'fault'; readonly message: string; readonly code?: string };
