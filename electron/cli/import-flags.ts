import { InvalidArgumentError, type Command } from 'commander';
import { basename } from 'node:path';
import {
  partChoiceSchema,
  type Choices,
  type Draft,
  type FootageOptions,
  type PartChoice,
} from '../contract/footage';
import { partAt } from '../derived/footage-parts';
import { describeMismatch } from '../files/versioned-file';
import { radians } from '../geometry/plane';
import { numberBetween, UsageError } from './arguments';
import { warn } from './output';

/** A flag's numbers, and what stood before its equals sign. */
interface Entry {
  readonly subject?: string;
  readonly numbers: readonly number[];
}

export interface ImportFlags {
  readonly out: string;
  readonly telemetry?: string[];
  readonly lens?: string;
  readonly lean: number;
  readonly tilt: number;
  readonly range?: number;
  readonly offset?: Entry[];
  readonly standOff?: number;
  readonly length?: Entry[];
  readonly pin?: Entry[];
  readonly poolLevel?: number;
  readonly mosaic: boolean;
}

export function addImportOptions(command: Command): Command {
  return command
    .requiredOption('--out <folder>', 'a new or empty folder')
    .option('--telemetry <file...>', 'logs of any known format, each on a clock of its own')
    .option('--lens <file>', "the camera's calibration (default: one is fitted)")
    .option(
      '--lean <deg>',
      "the face's angle from vertical; positive if its top is further off",
      numberBetween(-45, 75),
      0,
    )
    .option('--tilt <deg>', "the camera's angle above the bow", numberBetween(-90, 90), 0)
    .option(
      '--range <m>',
      'range of the last bin, for sonar logs that lack it',
      numberBetween(0.1, 1000),
    )
    .option(
      '--offset <[log=]s>',
      'how far into a log the video begins (default: by matching motion)',
      entries(1),
    )
    .option(
      '--stand-off <m>',
      'the usual distance from the face, where the scale is unknown',
      numberBetween(0.1, 20),
    )
    .option(
      '--length <s,x1,y1,x2,y2,m>',
      'or a known length, between two pixels of the frame at a time',
      entries(6),
    )
    .option('--pin <[part=]station[,depth]>', 'where the camera is as a part begins', entries(1, 2))
    .option(
      '--pool-level <m>',
      'the elevation of the surface (default: 0)',
      numberBetween(-1000, 9000),
    )
    .option('--no-mosaic', 'leave the mosaic to be built later');
}

export function optionsOf({
  lean,
  tilt,
  range,
  offset = [],
  telemetry = [],
}: ImportFlags): FootageOptions {
  const offsets = offset.map(({ subject, numbers: [offsetS] }) => {
    const names = telemetry.filter(
      (path) => subject === undefined || [path, basename(path)].includes(subject),
    );
    if (names.length !== 1)
      throw new UsageError('--offset must name one of the --telemetry files, as LOG=SECONDS');
    return { name: names[0], offsetS };
  });
  return { leanRad: radians(lean), tiltRad: radians(tilt), rangeM: range, offsets };
}

/** What cannot be used is warned of, since by now the long work has been done. */
export function choicesOf(
  { standOff, length = [], pin = [], poolLevel }: ImportFlags,
  draft: Draft,
): Choices {
  const parts = draft.parts.map((): PartChoice => ({ standOffM: standOff }));
  const choose = (flag: string, index: number | undefined, choice: PartChoice): void => {
    const { data, error } = partChoiceSchema.safeParse(choice);
    if (!data) warn(`${flag} is not used: ${describeMismatch(error)}`);
    else if (index !== undefined && index in parts) Object.assign(parts[index], data);
    else warn(`${flag} is not used: there is no such part of the face`);
  };

  const { width, height } = draft.size;
  const pointAt = (xPx: number, yPx: number): { x: number; y: number } => ({
    x: (xPx + 0.5) / width,
    y: (yPx + 0.5) / height,
  });
  for (const {
    numbers: [timeS, x1, y1, x2, y2, lengthM],
  } of length) {
    choose('--length', partAt(draft.parts, timeS), {
      length: { timeS, ends: [pointAt(x1, y1), pointAt(x2, y2)], lengthM },
    });
  }
  for (const { subject = '1', numbers } of pin)
    choose('--pin', Number(subject) - 1, { pin: { stationM: numbers[0], depthM: numbers.at(1) } });
  if (
    (standOff !== undefined || length.length > 0) &&
    draft.parts.every(({ scale }) => scale !== 'unknown')
  )
    warn('every part has a measured scale, so --stand-off and --length are not used');
  const hasDepth = draft.parts.some(
    (part, i) => part.hasDepth || parts[i].pin?.depthM !== undefined,
  );
  if (poolLevel !== undefined && !hasDepth)
    warn('no part has a depth, so --pool-level is not used');
  return { poolLevelM: poolLevel, parts };
}

/** For a flag that may be given again and again. */
function entries(...counts: number[]): (text: string, earlier?: Entry[]) => Entry[] {
  return (text, earlier = []) => {
    const equals = text.lastIndexOf('=');
    const numbers = text
      .slice(equals + 1)
      .split(',')
      .map(numberBetween(-1e6, 1e6));
    if (!counts.includes(numbers.length))
      throw new InvalidArgumentError(
        `Give ${counts.join(' or ')} ${counts.at(-1) === 1 ? 'number' : 'numbers, with commas between'}.`,
      );
    return [...earlier, { subject: equals < 0 ? undefined : text.slice(0, equals), numbers }];
  };
}
