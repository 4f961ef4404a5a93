// Scaramuzza, Martinelli and Siegwart, "Precise bearing angle measurement based on omnidirectional
// conic sensor and defocusing", 2005.
export { createBearingTracker, type BearingOptions } from './bearing/tracker';
export { createMountCalibrator, type CalibratorOptions } from './mount/calibrator';
