/**
 * Every long job that the pool can run. Each is loaded only by the worker that runs it, and takes
 * its arguments and a function to call with its progress.
 */
export const JOBS = {
  overview: async () => (await import('../recording/overview')).overview,
  sonarPicture: async () => (await import('../inspection/sonar-picture')).sonarPicture,
  rerun: async () => (await import('../recording/rerun/job')).rerun,
  logo: async () => (await import('../inspection/logo')).keepLogo,
  report: async () => (await import('../report/write')).writeReport,
  simulate: async () => (await import('../station/dive/scripted-inspection')).flyInspection,
  mosaicKeyFrames: async () => (await import('../mosaic/key-frames')).pickKeyFrames,
  mosaicFrames: async () => (await import('../mosaic/extract')).extractFrames,
  mosaicStills: async () => (await import('../mosaic/prepare')).prepareStills,
  mosaicPlan: async () => (await import('../mosaic/align/frames')).navigated,
  mosaicMatch: async () => (await import('../mosaic/align/match')).matchPairs,
  mosaicAdjust: async () => (await import('../mosaic/align/adjust')).adjust,
  mosaicTiles: async () => (await import('../mosaic/tiles/files')).paintTiles,
  mosaicLevel: async () => (await import('../mosaic/tiles/files')).halveTiles,
  mosaicPicture: async () => (await import('../mosaic/export/export')).writePicture,
  exportMosaic: async () => (await import('../mosaic/export/export')).exportMosaic,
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
