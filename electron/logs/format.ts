import type { Reading, SonarBeam, UntimedBeam } from '../../native-bridge/readings';

/** What a file turned out to be. */
export interface LogFormat {
  readonly id: string;
  readonly title: string;
  readonly holds: 'sonar' | 'navigation';
  /** What the file leaves out, so that it must be told or assumed. */
  readonly lacks: readonly ('range' | 'time')[];
  /** Where its times count from its own beginning or a video's, and not by a clock that others share. */
  readonly clock?: 'own' | 'video';
  createParser(context: ParseContext): LogParser;
}

/** Judges a file by its first bytes. Throws, with the cause, at one that it knows but cannot read. */
export type Recogniser = (head: Uint8Array) => LogFormat | undefined;

export interface ParseContext {
  readonly soundSpeedMps: number;
  /** The range of the last bin, for formats that lack it. */
  readonly rangeM: number;
  /** Reports a record that had to be skipped: "line 12", "the bearing is not a number". */
  readonly onDamage: (place: string, cause: string) => void;
  /** Reports what was assumed, passed over or looks wrong in the file as a whole. */
  readonly onDoubt: (doubt: string) => void;
}

/** Takes a file from its first byte, in chunks that end anywhere. */
export interface LogParser {
  push(bytes: Uint8Array): Reading[];
  finish(): Reading[];
}

/** A file that cannot be used. The message names the file and the cause. */
export class LogError extends Error {
  constructor(name: string, cause: string) {
    super(`${name}: ${cause}`);
  }
}

export class UnknownFormatError extends LogError {}

/** About what a Ping360 or a Tritech head takes to step and report, besides listening. */
const ASSUMED_STEP_S = 0.03;

/** Gives the beams of a log without times a plausible pace, from zero. */
export function assumedTimes(soundSpeedMps: number): (beam: UntimedBeam) => SonarBeam {
  let nextS = 0;
  return (beam) => {
    const timeS = nextS;
    nextS += ASSUMED_STEP_S + (2 * beam.rangeM) / soundSpeedMps;
    return { kind: 'sonar', timeS, ...beam };
  };
}
