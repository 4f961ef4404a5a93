import type { z } from 'zod';
import type { Site } from '../contract/site';
import { readNumber, valueIn, type Habits } from './typed-number';
import { stationText } from './units';

/** How a number is shown to the user, and what it may be. Limits are in the value's own unit. */
export interface NumberRules extends Habits {
  /** Turns the value into what the user sees, such as metres into feet. */
  readonly scale?: number;
  /** The decimals of a value that does not come out even. */
  readonly digits?: number;
  readonly notation?: Site['notation'];
  readonly required?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** The contract's schema for it, so that its limits are not written twice. */
  readonly schema?: z.ZodType;
}

export type Entry =
  | { readonly kind: 'value'; readonly value: number | undefined }
  | { readonly kind: 'mistake'; readonly text: string }
  | { readonly kind: 'question'; readonly choices: readonly { value: number; text: string }[] };

const EXAMPLES: Partial<Record<string, string>> = {
  m: '1.5, 80 cm or 5 ft',
  mm: '12, 1.5 cm or 1/2 in',
  ft: `4.5, 4' 6" or 1.5 m`,
  in: '1.5, 1/2 in or 12 mm',
  '°': `12.5 or 12° 30'`,
};

/** What typed text comes to. Where the limits leave one way of reading it, nothing is asked. */
export function enter(text: string, rules: NumberRules): Entry {
  const { unit, scale = 1 } = rules;
  if (text.trim() === '')
    return rules.required ? mistake('A number is needed.') : { kind: 'value', value: undefined };
  const ways = readNumber(text, rules).flatMap((written) => {
    const shown = valueIn(unit, written);
    return shown === undefined ? [] : [{ written, value: snapped(shown / scale, rules) }];
  });
  if (ways.length === 0) {
    const examples = rules.notation ? '320.5, 0+320 or 3+20' : EXAMPLES[unit ?? ''];
    return mistake(`Type a number${examples ? `, such as ${examples}` : ''}.`);
  }
  const allowed = ways.filter(({ value }) => breach(value, rules) === undefined);
  if (allowed.length === 0) return mistake(breach(ways[0].value, rules) ?? '');
  if (allowed.length === 1) return { kind: 'value', value: allowed[0].value };
  const choices = allowed.map(({ value, written }) => ({
    value,
    text: withUnit(String(written.value), written.unit ?? unit),
  }));
  return { kind: 'question', choices };
}

const mistake = (text: string): Entry => ({ kind: 'mistake', text });

/** What is wrong with a value, if anything, in the user's units. */
export function breach(value: number, rules: NumberRules): string | undefined {
  const { min = -Infinity, max = Infinity } = rules;
  if (value < min) return `It must be at least ${limitText(min, Math.ceil, rules)}.`;
  if (value > max) return `It must be at most ${limitText(max, Math.floor, rules)}.`;
  const issue = rules.schema?.safeParse(value).error?.issues.at(0);
  if (!issue) return undefined;
  const limit = issue.code === 'invalid_type' ? 'a whole number' : limitWords(issue, rules);
  return limit ? `It must be ${limit}.` : sentence(issue.message);
}

/** Such as "at most 32.8 ft". Undefined for an issue that is not about a limit. */
export function limitWords(issue: z.core.$ZodIssue, rules: NumberRules): string | undefined {
  if (issue.code === 'too_small')
    return `${issue.inclusive ? 'at least' : 'more than'} ${limitText(Number(issue.minimum), Math.ceil, rules)}`;
  if (issue.code === 'too_big')
    return `${issue.inclusive ? 'at most' : 'less than'} ${limitText(Number(issue.maximum), Math.floor, rules)}`;
  return undefined;
}

export function sentence(words: string): string {
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${/[.?]$/.test(words) ? '' : '.'}`;
}

/** As it was typed if it could have been, and otherwise rounded: 2 m is 6.56 ft. */
export function numberText(value: number, rules: NumberRules): string {
  const shown = Number((value * (rules.scale ?? 1)).toPrecision(12));
  const figure =
    Number(shown.toFixed(4)) === shown ? shown : Number(shown.toFixed(digitsFor(shown, rules)));
  if (rules.notation !== 'chainage') return String(figure);
  const { scale = 1, unit = '' } = rules;
  const digits = String(figure).split('.').at(1)?.length ?? 0;
  return stationText(figure / scale, { symbol: unit, perM: scale }, 'chainage', digits);
}

/** A small number keeps three figures. */
function digitsFor(shown: number, { digits = 2 }: NumberRules): number {
  const leading = Math.floor(Math.log10(Math.abs(shown) || 1));
  return Math.max(digits, Math.min(6, 2 - leading));
}

/** Rounded inwards, so that typing the limit that is named is never refused. */
function limitText(limit: number, round: (x: number) => number, rules: NumberRules): string {
  const { scale = 1, unit } = rules;
  const steps = 10 ** digitsFor(limit * scale, rules);
  const shown = round(Number((limit * scale * steps).toPrecision(12))) / steps;
  return withUnit(numberText(shown / scale, rules), unit);
}

function withUnit(figure: string, unit = ''): string {
  return unit === '°' ? figure + unit : `${figure} ${unit}`.trim();
}

/** A limit typed in other units may come back beyond itself by the last bit. */
function snapped(value: number, { min, max, schema }: NumberRules): number {
  const broken = (schema?.safeParse(value).error?.issues ?? []).map((issue) =>
    Number('minimum' in issue ? issue.minimum : 'maximum' in issue ? issue.maximum : NaN),
  );
  return [min, max, ...broken].find((limit = NaN) => Math.abs(value - limit) < 1e-9) ?? value;
}
