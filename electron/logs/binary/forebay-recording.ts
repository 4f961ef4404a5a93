import { READING_KINDS, type Reading } from '../../../native-bridge/readings';
import { ChunkScanner, type Chunk } from '../../recording/chunks';
import { isMcap, readLabel } from '../../recording/label';
import { GAP, only, samplesIn } from '../../recording/recording';
import type { Recogniser } from '../format';

export const RECORDING_FORMAT = 'forebay-recording';

/** The readings of a recording: just what the live trackers were given, in the same order. */
export const recogniseRecording: Recogniser = (head) => {
  if (!isMcap(head)) return undefined;
  const label = readLabel(head);
  return {
    id: RECORDING_FORMAT,
    title: 'Forebay recording',
    holds: 'sonar',
    lacks: [],
    createParser({ onDamage }) {
      const scanner = new ChunkScanner((offset) => {
        onDamage(`byte ${offset}`, GAP);
      });
      const wants = only(...READING_KINDS);
      const read = (chunk: Chunk): Reading[] => samplesIn(chunk, label, { wants, onDamage });
      return {
        push: (bytes) => scanner.push(bytes).flatMap(read),
        finish: () => scanner.finish().flatMap(read),
      };
    },
  };
};
