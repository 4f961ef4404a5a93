/** Year, month, day, hour, minute, second and hundredths, taken as UTC: no DVL states a zone. */
export function timeSOf(fields: readonly number[]): number | undefined {
  const [year, month, day, hour, minute, second, hundredths = 0] = fields;
  const isDate = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  if (!isDate || !(hour < 24 && minute < 60 && second < 61)) return undefined;
  const fullYear = year < 100 ? 2000 + year : year;
  return Date.UTC(fullYear, month - 1, day, hour, minute) / 1000 + second + hundredths / 100;
}

/** The same fields, with a year of two digits. */
export function calendarOf(timeS: number): number[] {
  const date = new Date(timeS * 1000);
  return [
    date.getUTCFullYear() % 100,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    Math.floor(date.getUTCMilliseconds() / 10),
  ];
}
