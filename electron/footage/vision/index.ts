export { reconstruct } from './reconstruct';
export type { Trace } from './trace';
export { FootageTracer } from './tracer';
