import { hasMcapPrefix, McapStreamReader } from '@mcap/core';
import { z } from 'zod';
import { viewOf } from '../../native-bridge/links/frame-scanner';

/** What a recording says of itself, in the metadata record that follows its header. */
export interface RecordingLabel {
  /** When the dive's clock read zero, in whole milliseconds of UTC. */
  readonly startedMs: number;
  readonly isSimulated: boolean;
}

export const LABEL_NAME = 'forebay';
export const LIBRARY = 'Forebay';
const VERSION = 1;
const MAGIC_BYTES = 8;

const labelSchema = z.object({
  version: z.coerce.number(),
  started: z.iso.datetime(),
  source: z.enum(['live', 'simulated']),
});

export function labelFields({ startedMs, isSimulated }: RecordingLabel): Map<string, string> {
  return new Map([
    ['version', String(VERSION)],
    ['started', new Date(startedMs).toISOString()],
    ['source', isSimulated ? 'simulated' : 'live'],
  ]);
}

export function isMcap(head: Uint8Array): boolean {
  return head.length >= MAGIC_BYTES && hasMcapPrefix(viewOf(head));
}

/** From the first bytes of an MCAP file. Throws, with the cause, unless Forebay can read it. */
export function readLabel(head: Uint8Array): RecordingLabel {
  const reader = new McapStreamReader();
  reader.append(head);
  const header = reader.nextRecord();
  if (header?.type === 'Header' && header.library !== LIBRARY) {
    throw new Error(
      'this MCAP file was written, or rewritten, by a program other than Forebay, such as ROS 2. ' +
        'Export its readings as tables, and its pictures as a video',
    );
  }
  const record = reader.nextRecord();
  if (record?.type !== 'Metadata') throw new Error('the recording ends within its heading');

  const version = Number(record.metadata.get('version'));
  if (version > VERSION) throw new Error(`it is of version ${version}; a newer Forebay is needed`);
  const label = labelSchema.safeParse(Object.fromEntries(record.metadata));
  if (!label.success) throw new Error("the recording's heading is damaged");
  return {
    startedMs: Date.parse(label.data.started),
    isSimulated: label.data.source === 'simulated',
  };
}
