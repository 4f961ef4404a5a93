import { Option, type Command } from 'commander';
import { BUILT } from '../files/built';
import { numberBetween, wholeNumberBetween } from './arguments';
import { showProgress } from './output';

interface Flags {
  readonly out: string;
  readonly seconds?: number;
  readonly seed: number;
  readonly straight?: boolean;
  readonly site?: string;
  readonly video: boolean;
}

export function addSimulate(program: Command): void {
  program
    .command('simulate')
    .description('fly a whole simulated inspection, and keep it as a folder with its recording')
    .requiredOption('--out <folder>', 'a new or empty folder')
    .option(
      '--seconds <n>',
      'how long (default: until the survey is done)',
      numberBetween(1, 86400),
    )
    .option(
      '--seed <n>',
      'the same seed gives the same dive',
      wholeNumberBetween(0, 2 ** 31 - 1),
      1,
    )
    .option('--straight', 'a straight dam, and not an arch')
    .addOption(
      new Option(
        '--site <folder>',
        'rehearse the site and survey of this inspection, which is only read',
      ).conflicts('straight'),
    )
    .option('--no-video', 'without a camera, and so without coverage')
    .action(async ({ out, seconds, seed, straight = false, site, video }: Flags) => {
      const { flyInspection } = await import('../topside/dive/scripted-inspection');
      const options = {
        folder: out,
        seconds,
        seed,
        isStraight: straight,
        siteFolder: site,
        hasVideo: video,
        workerScript: BUILT.worker,
        videoScript: BUILT.video,
      };
      const recording = await flyInspection(options, showProgress).finally(() => {
        showProgress(undefined);
      });
      process.stdout.write(`${recording}\n`);
    });
}
