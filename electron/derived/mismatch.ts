import type { z } from 'zod';
import { degrees } from '../geometry/plane';
import { limitWords, sentence, type NumberRules } from './number-entry';
import type { LengthUnit } from './units';

/** A name at a boundary ends in its unit. */
const UNIT_ENDING = /(?<=[a-z])(M|Mps|Rad|S|Px|V)$/;

/** The first thing that a schema found wrong, for a user: in words, and in their units. */
export function mismatchText({ issues: [issue] }: z.ZodError, unit: LengthUnit): string {
  const key = issue.path.findLast((part) => typeof part === 'string') ?? '';
  const name = key
    .replace(UNIT_ENDING, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace('stand off', 'stand-off');
  const isOfNumber = 'origin' in issue && issue.origin === 'number';
  const limit = isOfNumber && limitWords(issue, rulesFor(UNIT_ENDING.exec(key)?.[1], unit));
  if (limit) return `The ${name} must be ${limit}.`;
  if (issue.code === 'invalid_type' && issue.expected === 'number')
    return `The ${name} must be a number.`;
  return sentence(name ? `${name}: ${issue.message}` : issue.message);
}

function rulesFor(ending: string | undefined, { symbol, perM }: LengthUnit): NumberRules {
  const rules: Partial<Record<string, NumberRules>> = {
    M: { unit: symbol, scale: perM },
    Mps: { unit: `${symbol}/s`, scale: perM },
    Rad: { unit: '°', scale: degrees(1) },
    S: { unit: 's' },
    Px: { unit: 'px' },
    V: { unit: 'V' },
  };
  return rules[ending ?? ''] ?? {};
}
