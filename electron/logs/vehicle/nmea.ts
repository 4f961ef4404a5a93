import { NmeaInterpreter } from '../../../native-bridge/nmea/interpreter';
import { parseSentence, type Sentence } from '../../../native-bridge/nmea/sentence';
import type { Reading } from '../../../native-bridge/readings';
import type { LogParser, ParseContext, Recogniser } from '../format';
import { detectEncoding, LineSplitter, type Encoding } from '../text/lines';
import { parseStamp, ReceiverClock, statedStartS } from './nmea-times';

/** Where a log's times come from. */
type Timing =
  | { readonly by: 'stamps' }
  | { readonly by: 'receiver'; readonly startS: number }
  | { readonly by: 'nothing' };

interface Line {
  /** What the logger wrote before the first sentence, or failing that after the last. */
  readonly margin: string;
  readonly sentences: readonly Sentence[];
  readonly isGarbled: boolean;
}

const PIECES = /[$!][^$!*]*(?:\*[\dA-Fa-f]{2}|\*)?/g;
const BLANK_OR_COMMENT = /^[\s,;"]*($|#|%|\/\/)/;
const MAX_MARGIN_CHARACTERS = 100;
/** Of the first lines. A table may quote a sentence or two, but is not made of them. */
const MIN_SENTENCE_SHARE = 1 / 3;

/** RMC and ZDA give only the time. */
const READ_TYPES = new Set(['GGA', 'HDT', 'HDG', 'HDM', 'DBS', 'RMC', 'ZDA']);
const MOST_NAMED = 8;

export const recogniseNmea: Recogniser = (head) => {
  const encoding = detectEncoding(head);
  const splitter = new LineSplitter(encoding);
  const texts = [...splitter.push(head), ...splitter.finish()].filter(hasContent);
  const lines = texts.map(parseLine).filter(({ sentences }) => sentences.length > 0);
  const stamped = lines.filter(({ margin }) => parseStamp(margin, 0) !== undefined).length;
  const bare = lines.filter(({ margin }) => !/\d/.test(margin)).length;
  if (stamped + bare <= MIN_SENTENCE_SHARE * texts.length) return undefined;

  const timing: Timing = stamped > bare ? { by: 'stamps' } : unstampedTiming(lines);
  return {
    id: 'nmea',
    title: 'NMEA 0183 log',
    holds: 'navigation',
    lacks: timing.by === 'nothing' ? ['time'] : [],
    createParser: (context) => createParser(encoding, timing, context),
  };
};

function unstampedTiming(lines: readonly Line[]): Timing {
  const startS = statedStartS(lines.flatMap(({ sentences }) => sentences));
  return startS === undefined ? { by: 'nothing' } : { by: 'receiver', startS };
}

function createParser(encoding: Encoding, timing: Timing, context: ParseContext): LogParser {
  const splitter = new LineSplitter(encoding);
  const interpreter = new NmeaInterpreter();
  const receiver = timing.by === 'receiver' ? new ReceiverClock(timing.startS) : undefined;
  const unread = new Set<string>();
  let lineNumber = 0;
  let isPastTitles = false;
  let timeS = 0;
  const onDamage = (cause: string): void => {
    context.onDamage(`line ${lineNumber}`, cause);
  };

  function readLine(text: string): Reading[] {
    lineNumber += 1;
    if (!hasContent(text)) return [];
    const { margin, sentences, isGarbled } = parseLine(text);
    isPastTitles ||= sentences.length > 0;
    if (isGarbled) onDamage('a sentence is cut short or fails its checksum');
    else if (sentences.length === 0 && isPastTitles) onDamage('it holds no sentence');
    if (sentences.length === 0) return [];

    const stampS = timing.by === 'stamps' ? parseStamp(margin, timeS) : 0;
    if (stampS === undefined) {
      onDamage('it has no time, unlike the other lines');
      return [];
    }
    timeS = stampS;
    return sentences.flatMap((sentence) => {
      if (!READ_TYPES.has(sentence.type) && unread.size < MOST_NAMED)
        unread.add(sentence.talker + sentence.type);
      const readings = interpreter.read(sentence, timeS, onDamage);
      return receiver?.push(sentence, readings) ?? readings;
    });
  }

  return {
    push: (bytes) => splitter.push(bytes).flatMap(readLine),
    finish() {
      const last = [...splitter.finish().flatMap(readLine), ...(receiver?.finish() ?? [])];
      if (unread.size > 0) {
        context.onDoubt(
          `sentences such as ${[...unread].join(', ')} are not read. Forebay takes position ` +
            'from GGA, heading from HDT, HDG or HDM, and depth from DBS',
        );
      }
      return last;
    },
  };
}

function hasContent(text: string): boolean {
  return !BLANK_OR_COMMENT.test(text);
}

function parseLine(text: string): Line {
  const pieces = [...text.matchAll(PIECES)];
  const last = pieces.at(-1);
  if (!last) return { margin: '', sentences: [], isGarbled: false };

  const sentences = pieces.flatMap((piece) => {
    const sentence = parseSentence(piece[0].trimEnd().replace(/"$/, ''));
    // With no checksum, only the end of the line shows that a sentence is whole.
    return sentence && (sentence.hasChecksum || piece === last) ? [sentence] : [];
  });
  const before = text.slice(0, pieces[0].index);
  const margin = /\d/.test(before) ? before : text.slice(last.index + last[0].length);
  return {
    margin: margin.slice(0, MAX_MARGIN_CHARACTERS),
    sentences,
    isGarbled: sentences.length < pieces.length,
  };
}
