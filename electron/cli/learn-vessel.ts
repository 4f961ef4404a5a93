import { InvalidArgumentError, type Command } from 'commander';
import { VersionedFile } from '../files/versioned-file';
import {
  CLASSES_FORMAT,
  LIGHTS,
  PAPER_CLASSES,
  type Light,
  type PictureClass,
} from '../trackers/vessel/classes';
import type { Cut } from '../trackers/vessel/learn';
import { UsageError } from './arguments';
import { showProgress, warn } from './output';

type Flags = { readonly out: string } & Partial<
  Record<Light, string[]> & Record<`${Light}Threshold`, Cut>
>;

export function addLearnVessel(program: Command): void {
  const command = program
    .command('learn')
    .description("learn a tracker's settings from your own pictures")
    .command('vessel')
    .description('learn the day and infrared classes, and their thresholds')
    .requiredOption('--out <file>', 'the classes file; a class that is not taught is kept')
    .action(learnVessel);
  for (const light of LIGHTS) {
    command
      .option(`--${light} <video...>`, `videos, folders or images of the ${light} class`)
      .option(`--${light}-threshold <cut>`, 'set it yourself, as bright:200 or dark:40', parseCut);
  }
}

function parseCut(text: string): Cut {
  const [, polarity, level] = /^(bright|dark):(\d+)$/.exec(text) ?? [];
  if (Number(level) <= 255) {
    return { polarity: polarity === 'dark' ? 'dark' : 'bright', threshold: Number(level) };
  }
  throw new InvalidArgumentError('Give bright: or dark: and a grey level from 0 to 255.');
}

async function learnVessel(flags: Flags): Promise<void> {
  if (!LIGHTS.some((light) => flags[light] ?? flags[`${light}Threshold`])) {
    throw new UsageError('give pictures to learn from, with --day or --infrared');
  }
  const file = new VersionedFile(flags.out, CLASSES_FORMAT);
  // Reading first also refuses to overwrite a file of any other kind.
  const classes = { ...((await file.read()) ?? PAPER_CLASSES) };
  for (const light of LIGHTS) {
    const [paths, cut] = [flags[light], flags[`${light}Threshold`]];
    classes[light] = { ...classes[light], ...(paths ? await learnClass(light, paths, cut) : cut) };
    warn(`${light}: vessels are ${classes[light].polarity}, cut at ${classes[light].threshold}`);
  }
  await file.write(classes);
}

async function learnClass(
  light: Light,
  paths: readonly string[],
  givenCut: Cut | undefined,
): Promise<Omit<PictureClass, 'prior'>> {
  const { framesOf } = await import('../recording/frames');
  const { ClassLearner } = await import('../trackers/vessel/learn');
  const learner = new ClassLearner();
  try {
    for (const path of paths) {
      for await (const frame of framesOf(path, { onProgress: showProgress })) learner.add(frame);
    }
  } finally {
    showProgress(undefined);
  }
  const cut = givenCut ?? learner.cut();
  if (!cut) {
    throw new Error(
      `${paths.join(', ')}: no clear vessel to learn a threshold from; add pictures with one, or give --${light}-threshold`,
    );
  }
  warn(`${light}: ${learner.vessels} sightings of vessels in ${learner.pictures} pictures`);
  return { mixture: learner.mixture(), ...cut };
}
