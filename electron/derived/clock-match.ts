import type { ClockMatch } from '../contract/footage';

/** How a log's clock was set against that of `subject`, such as "the video". It has no full stop. */
export function matchText(
  { name, offsetS, sigmaS = 0, grade }: ClockMatch,
  subject: string,
): string {
  const [size, bar] = [Math.abs(offsetS), 2 * sigmaS].map((seconds) => seconds.toFixed(2));
  const figure = grade === 'firm' ? `${size} ± ${bar} s` : `${size} s`;
  const begins = `${subject} begins ${figure} ${offsetS < 0 ? 'before' : 'into'} ${name}`;
  return {
    firm: `${begins}, by matching their motion`,
    weak: `${begins} at a guess: the match of their motion is weak`,
    none: `${subject} has no motion in common with ${name}, so their clocks cannot be matched and that log is not used`,
    given: `${begins}, as given`,
    stated: `${subject} is on the same clock as ${name}`,
  }[grade];
}
