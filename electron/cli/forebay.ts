#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { BUILT } from '../files/built';
import { UsageError } from './arguments';
import { addCalibrateCamera } from './calibrate-camera';
import { addConic } from './conic';
import { addExport } from './export';
import { addImport } from './import';
import { addInfo } from './info';
import { addIssue } from './issue';
import { addMosaic } from './mosaic';
import { warn } from './output';
import { addReport } from './report';
import { addServe } from './serve';
import { addSimulate } from './simulate';
import { addTrackFace } from './track-face';
import { addTrackNetwork } from './track-network';
import { addTrackPipeline } from './track-pipeline';
import { addTrackVessel } from './track-vessel';
import { addTrackWall } from './track-wall';

const program = new Command('forebay')
  .description('Inspect dams with an ROV.')
  .version(version)
  .showHelpAfterError('(--help lists the options)')
  .exitOverride();

const track = program.command('track').description('run a tracker over a log, video or recording');
addTrackWall(track, BUILT.worker);
addTrackFace(track);
addTrackPipeline(track);
addTrackVessel(track, program);
addTrackNetwork(track);
const calibrate = program
  .command('calibrate')
  .description("find a camera's lens, or the conic sensor's mount");
addCalibrateCamera(calibrate);
addConic(track, calibrate);
addImport(program);
addInfo(program);
addSimulate(program);
addReport(program);
addIssue(program);
addExport(program);
addMosaic(program);
addServe(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    // Commander has already said its piece, which may just be the help.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  warn(error instanceof Error ? error.message : String(error));
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
