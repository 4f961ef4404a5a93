import type { Command } from 'commander';
import { radians } from '../geometry/plane';
import { TABLES } from '../trackers/registry';
import { numberBetween } from './arguments';
import { warn } from './output';
import { frameCommand, trackFrames, type FrameFlags } from './track-frames';

interface Flags extends FrameFlags {
  readonly lens?: string;
  readonly nav?: string;
  readonly lean: number;
  readonly tilt: number;
}

export function addTrackFace(track: Command): void {
  frameCommand(track, 'face')
    .description('where the camera is along a face, as CSV with a row a frame')
    .option('--lens <file>', "the camera's calibration")
    .option('--nav <file>', "depth, attitude and stand-off on the video's own clock")
    .option('--lean <deg>', "the face's angle from vertical", numberBetween(-60, 75), 0)
    .option('--tilt <deg>', "the camera's angle above the bow", numberBetween(-90, 90), 0)
    .action(trackFace);
}

async function trackFace(path: string, flags: Flags): Promise<void> {
  const { readLensFile } = await import('../logs/lens-file');
  const { FaceAids } = await import('../logs/face-aids');
  const aids = await FaceAids.open(path, {
    ...flags,
    lens: flags.lens === undefined ? undefined : await readLensFile(flags.lens),
    leanRad: radians(flags.lean),
    tiltRad: radians(flags.tilt),
  });
  await trackFrames(path, flags, {
    tracker: 'face',
    options: {},
    inputOf: aids.inputOf.bind(aids),
    reads: [flags.lens, flags.nav].filter((file) => file !== undefined),
    ...TABLES.face,
  });
  aids.warnings().forEach(warn);
}
