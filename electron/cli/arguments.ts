import { InvalidArgumentError } from 'commander';
import { toNumber } from '../logs/text/cells';

/** The command was given something that it cannot work with: exit code 2. */
export class UsageError extends Error {}

/** Parses an option's value, or has commander explain what was wanted. */
export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function wholeNumberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = numberBetween(least, most)(text);
    if (Number.isInteger(value)) return value;
    throw new InvalidArgumentError('Give a whole number.');
  };
}
