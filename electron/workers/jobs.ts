/**
 * Every long job that the pool can run. Each is loaded only by the worker that runs it, and takes
 * its arguments and a function to call with its progress.
 */
export const JOBS = {
  overview: async () => (await import('../recording/review-jobs')).overview,
  sonarPicture: async () => (await import('../inspection/sonar-picture')).sonarPicture,
  rerun: async () => (await import('../recording/review-jobs')).rerun,
};

export type JobName = keyof typeof JOBS;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobArguments<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;

export interface JobOrder<Name extends JobName = JobName> {
  readonly job: Name;
  readonly args: JobArguments<Name>;
}

export type JobReport<Name extends JobName = JobName> =
  { readonly progress: number } | { readonly result: JobResult<Name> };
