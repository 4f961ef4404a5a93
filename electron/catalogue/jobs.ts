/**
 * Every long job that the pool can run. Each is loaded only by the worker that runs it, and takes
 * its arguments and a function to call with its progress.
 */
export const JOBS = {
  overview: async () => (await import('../recording/overview')).overview,
  sonarPicture: async () => (await import('../inspection/sonar-picture')).sonarPicture,
  nearbyFrames: async () => (await import('../inspection/nearby-frames')).nearbyFrames,
  cacheDetails: async () => (await import('../inspection/details')).cacheDetails,
  hue: async () => (await import('../topside/bench/mirror-tracker')).hueInPicture,
  rerun: async () => (await import('../recording/rerun/job')).rerun,
  diveRecords: async () => (await import('../inspection/dive-log')).readDiveRecords,
  rebuildCoverage: async () => (await import('../inspection/rebuild-coverage')).rebuildCoverage,
  logo: async () => (await import('../inspection/keep-picture')).keepLogo,
  drawing: async () => (await import('../inspection/keep-picture')).keepDrawing,
  elevation: async () => (await import('../drawings/read-elevation')).readElevation,
  calibrateVideo: async () => (await import('../calibration/calibrate-video')).calibrateVideo,
  fitLens: async () => (await import('../calibration/fit-lens')).fitLens,
  lensCertificate: async () => (await import('../certificates/lens')).lensCertificate,
  conicCertificate: async () => (await import('../certificates/conic')).conicCertificate,
  report: async () => (await import('../report/write')).writeReport,
  issueReport: async () => (await import('../report/issue')).issueReport,
  keepEarlier: async () => (await import('../report/keep-earlier')).keepEarlier,
  deliverable: async () => (await import('../deliverables/make')).makeDeliverable,
  listDives: async () => (await import('../deliverables/dives')).listDives,
  simulate: async () => (await import('../topside/dive/scripted-inspection')).flyInspection,
  identifyFootage: async () => (await import('../footage/identify')).identifyFiles,
  followFootage: async () => (await import('../footage/follow')).followFootage,
  placeFootage: async () => (await import('../footage/place')).placeFootage,
  writeFootage: async () => (await import('../footage/write')).writeInspection,
  navigationOffset: async () =>
    (await import('../footage/clocks/navigation-offset')).findNavigationOffset,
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

type Catalogued = typeof JOBS;

declare module '../workers/catalogue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Jobs extends Catalogued {}
}
