import { InvalidArgumentError, Option, type Command } from 'commander';
import { boxSchema, type Box } from '../contract/box';
import { VersionedFile } from '../files/versioned-file';
import { toNumber } from '../logs/text/cells';
import { CLASSES_FORMAT, type Classes } from '../trackers/vessel/classes';
import { addLearnVessel } from './learn-vessel';
import { TABLES } from '../trackers/registry';
import { frameCommand, trackFrames, type FrameFlags } from './track-frames';

interface Flags extends FrameFlags {
  readonly init?: Box;
  readonly method: 'default' | 'paper';
  readonly classes?: string;
}

export function addTrackVessel(track: Command, program: Command): void {
  frameCommand(track, 'vessel')
    .description('boxes about vessels, as CSV with a row a vessel a frame')
    .option('--init <x,y,w,h>', 'a box on the first frame, which is vessel 1', parseBox)
    .addOption(
      new Option('--method <name>', 'the tracker').choices(['default', 'paper']).default('default'),
    )
    .option('--classes <file>', 'day and infrared classes from `forebay learn vessel`')
    .action(async (path: string, flags: Flags) => {
      const classes = flags.classes === undefined ? undefined : await readClasses(flags.classes);
      await trackFrames(path, flags, {
        tracker: 'vessel',
        options: { method: flags.method, init: flags.init, classes },
        ...TABLES.vessel,
      });
    });
  addLearnVessel(program);
}

function parseBox(text: string): Box {
  const [x, y, width, height, ...rest] = text.split(',').map((cell) => toNumber(cell.trim()));
  const box = boxSchema.safeParse({ x, y, width, height });
  if (box.success && rest.length === 0) return box.data;
  throw new InvalidArgumentError('Give left, top, width and height in pixels, as 40,60,120,50.');
}

async function readClasses(path: string): Promise<Classes> {
  const classes = await new VersionedFile(path, CLASSES_FORMAT).read();
  if (!classes) throw new Error(`${path}: there is no such file`);
  return classes;
}
