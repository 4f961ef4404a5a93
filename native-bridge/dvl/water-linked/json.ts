import { z } from 'zod';
import { repeatDetector, type DvlDecoder, type DvlReport, type OnDamage } from '../report';
import { pointsOnBeam } from './beams';
import { velocityReport } from './velocity';

/** Several times a report indented for reading. */
const MAX_PENDING_CHARACTERS = 1 << 14;
/** What programs put between objects: blanks, an array's punctuation, or "\r\n" spelled out. */
// eslint-disable-next-line no-control-regex
const SEPARATOR = /^(?:[\s,[\]\x00\x1a]|\\[rn])*$/;

const velocitySchema = z.object({
  vx: z.number(),
  vy: z.number(),
  vz: z.number(),
  velocity_valid: z.boolean(),
  time: z.number(),
  time_of_validity: z.number().optional(),
  status: z.number().default(0),
  transducers: z
    .array(z.object({ id: z.number(), distance: z.number(), beam_valid: z.boolean() }))
    .catch([]),
});
const refusalSchema = z.object({ success: z.literal(false), error_message: z.string() });
const mutedSchema = z.object({ result: z.object({ acoustic_enabled: z.literal(false) }) });

/**
 * Finds messages by their braces, whatever the layout. Each closing brace is tried with its own
 * opening one, so that a message cut short does not hide those after it.
 */
export function waterLinkedJsonDecoder(onDamage: OnDamage): DvlDecoder {
  const text = new TextDecoder();
  const isRepeat = repeatDetector();
  let pending = '';
  let openings: number[] = [];
  let lineNumber = 1;

  function discard(upTo = pending.length): DvlReport[] {
    if (!SEPARATOR.test(pending.slice(0, upTo))) {
      onDamage(`line ${lineNumber}`, 'what comes before it is not a whole message');
    }
    pending = '';
    openings = [];
    return [];
  }

  function close(): DvlReport | undefined {
    const start = openings.pop();
    const message = start === undefined ? undefined : parseMessage(pending.slice(start));
    if (!message) return undefined;
    discard(start);
    // The oldest firmware sends only velocities, and gives them no type.
    if ('type' in message && message.type !== 'velocity') return otherReport(message);

    const { data, error } = velocitySchema.safeParse(message);
    if (!data) {
      onDamage(`line ${lineNumber}`, `${error.issues[0].path.join('.')} is missing or wrong`);
      return undefined;
    }
    if (isRepeat(JSON.stringify({ ...data, transducers: undefined }))) return {};
    const { vx, vy, vz, velocity_valid, time, time_of_validity, status, transducers } = data;
    return {
      ...velocityReport([vx, vy, vz], velocity_valid, time, status, time_of_validity),
      points: transducers.flatMap(({ id, distance, beam_valid }) =>
        beam_valid ? pointsOnBeam(id, distance) : [],
      ),
    };
  }

  return {
    push(bytes) {
      const reports: DvlReport[] = [];
      for (const character of text.decode(bytes, { stream: true })) {
        if (pending.length >= MAX_PENDING_CHARACTERS) discard();
        if (character === '\n') lineNumber += 1;
        if (character === '{') openings.push(pending.length);
        pending += character;
        const report = character === '}' && close();
        if (report) reports.push(report);
      }
      return reports;
    },
    finish: () => discard(),
  };
}

/** Undefined for an object that is only a part of a message, such as one beam's. */
function parseMessage(text: string): object | undefined {
  if (!/"(velocity_valid|format|response_to)"/.test(text)) return undefined;
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}

/** Water track is not ground speed, and the dead reckoning's yaw is not a heading. */
function otherReport(message: object): DvlReport {
  if (mutedSchema.safeParse(message).success) {
    return { advice: "The DVL's acoustics are switched off. Switch them on in its web page." };
  }
  const reason = refusalSchema.safeParse(message).data?.error_message;
  return reason ? { advice: `The DVL refused a command (${reason}). Check its web page.` } : {};
}
