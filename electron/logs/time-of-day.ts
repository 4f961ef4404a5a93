const DAY_S = 86400;
const TIME_OF_DAY = /^(\d{1,2}):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;

/** Seconds since midnight for `hh:mm:ss.sss`. */
export function parseTimeOfDay(text: string): number | undefined {
  const match = TIME_OF_DAY.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = match.slice(1).map((part) => Number(part.replace(',', '.')));
  return hours * 3600 + minutes * 60 + seconds;
}

/** Carries a time of day on past midnight, by choosing the day that puts it nearest the last. */
export function nearestDay(timeOfDayS: number, previousS: number): number {
  const days = Math.round((previousS - timeOfDayS) / DAY_S);
  // Only a small step is midnight. A leap of hours is a bad stamp, and must not shift the rest.
  const carriedS = timeOfDayS + Math.max(0, days) * DAY_S;
  return Math.abs(carriedS - previousS) < DAY_S / 4 ? carriedS : timeOfDayS;
}
