import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { frameIdOf } from '../../native-bridge/video/packet';
import { writeAtomically } from '../files/atomic';
import { failureOf } from './sources';

/** What one of an import's jobs leaves for the next. It is too large to go by way of the topside. */
export class Handover<Content> {
  constructor(private readonly name: string) {}

  async write(work: string, content: Content): Promise<void> {
    const path = join(work, this.name);
    await writeAtomically(path, serialize(content)).catch(
      failureOf({ name: `cannot write ${path}` }),
    );
  }

  async read(work: string): Promise<Content> {
    return deserialize(await readFile(join(work, this.name))) as Content;
  }
}

export function picturePath(work: string, timeS: number): string {
  return join(work, `${frameIdOf({ timeS })}.jpg`);
}
