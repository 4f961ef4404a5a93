import type { Tracker } from '../trackers/tracker';

/* eslint-disable @typescript-eslint/no-empty-object-type --
   The pool names no tracker and no job. The worker's entry declares its own into these two. */
/** Each name gives a function that loads the tracker's factory. */
export interface Trackers {}
/** Each name gives a function that loads the job. */
export interface Jobs {}
/* eslint-enable */

/** Takes all that is waiting at once, so that it can skip what is already out of date. */
export interface BatchTracker<Input, Output> {
  stepAll(inputs: readonly Input[]): Promise<Output[]>;
}

export type TrackerName = keyof Trackers;
type FactoryOf<Name extends TrackerName> = Awaited<ReturnType<Trackers[Name]>>;
type Parts<Name extends TrackerName> =
  ReturnType<FactoryOf<Name>> extends Tracker<infer Input, infer Output>
    ? [Input, Output]
    : ReturnType<FactoryOf<Name>> extends BatchTracker<infer Input, infer Output>
      ? [Input, Output]
      : never;

export type OptionsOf<Name extends TrackerName> =
  Parameters<FactoryOf<Name>> extends []
    ? Record<string, never>
    : NonNullable<Parameters<FactoryOf<Name>>[0]>;
export type InputOf<Name extends TrackerName> = Parts<Name>[0];
export type OutputOf<Name extends TrackerName> = NonNullable<Parts<Name>[1]>;

export type JobName = keyof Jobs;
type JobOf<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
export type JobArguments<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;
