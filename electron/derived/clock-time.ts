const CLOCK_TIME =
  /^(?:(?:(\d+):(?=[0-5]\d:))?(\d+):(?=[0-5]\d(?!\d)))?(\d+(?:[.,]\d{1,2})?)\s*s?$/;

export const CLOCK_TIME_ADVICE = 'Give seconds, or a time such as 2:05 or 1:02:05.';

/** The reverse of `clockText`, which also takes bare seconds. Undefined if it is not a time. */
export function secondsIn(text: string): number | undefined {
  const parts = CLOCK_TIME.exec(text.trim())?.slice(1);
  return parts?.reduce(
    (totalS, part: string | undefined) => 60 * totalS + Number(part?.replace(',', '.') ?? 0),
    0,
  );
}
