/** One way of reading what somebody wrote. Without a unit, it is in whichever was asked for. */
export interface Written {
  readonly value: number;
  readonly unit?: string;
}

export interface Habits {
  /** The unit that was asked for, by its symbol. */
  readonly unit?: string;
  /** Whether the writer may mean a thousand by 1.000, as in German. */
  readonly groupsWithPoints?: boolean;
}

/** Each unit's size in SI, and its other spellings. */
const UNITS = {
  length: {
    m: [1, /^met(re|er)s?$/],
    cm: [0.01, /^centimet(re|er)s?$/],
    mm: [0.001, /^millimet(re|er)s?$/],
    km: [1000, /^kilomet(re|er)s?$/],
    ft: [0.3048, /^(feet|foot|')$/],
    in: [0.0254, /^(inch|inches|")$/],
    yd: [0.9144, /^yards?$/],
  },
  speed: {
    'm/s': [1, /^mps$/],
    'cm/s': [0.01, /^cmps$/],
    'ft/s': [0.3048, /^fps$/],
    'km/h': [1 / 3.6, /^kph$/],
    kn: [1852 / 3600, /^(kts?|knots?)$/],
  },
  angle: {
    '°': [Math.PI / 180, /^(deg|degrees?)$/],
    rad: [1, /^radians?$/],
  },
} as const;

const KNOWN = Object.entries(UNITS).flatMap(([measure, units]) =>
  Object.entries<readonly [number, RegExp]>(units).map(([symbol, [size, spelling]]) => ({
    measure,
    symbol,
    size,
    spelling,
  })),
);

const unitCalled = (word = ''): (typeof KNOWN)[number] | undefined =>
  KNOWN.find(({ symbol, spelling }) => word === symbol || spelling.test(word));

const DECIMAL = String.raw`\d+(?:[.,]\d+)?`;
const INCHES = String.raw`(?:(${DECIMAL})|(?:(\d+)[ -])?(\d+)/([1-9]\d*))`;
const INCH_MARK = String.raw` ?(?:"|in|inch|inches)`;
const FEET_AND_INCHES = new RegExp(
  String.raw`^(\d+) ?(?:'|ft|feet|foot)[ -]*${INCHES}(?:${INCH_MARK})?$`,
);
const FRACTION = new RegExp(String.raw`^(?:(\d+)[ -])?(\d+)/([1-9]\d*)(${INCH_MARK})$`);
const SEXAGESIMAL = new RegExp(
  String.raw`^(${DECIMAL}) ?°? ?(?:(?<=[° ])(${DECIMAL}) ?' ?(?:(${DECIMAL}) ?")?)? ?([nsew])?$`,
);
const CHAINAGE = /^(?:(?:sta|ch|km)\.? ?)?(\d+) ?\+ ?(\d{2,3})([.,]\d*)? ?(\D*)$/;
const FIGURE_AND_UNIT = /^([\d.,' ]*\d[.,]?(?:e[+-]?\d+)?) ?(\D*)$/;

/**
 * Every way in which the text can be read: none if it is no number, and two if it is ambiguous.
 * It takes either decimal mark, grouped thousands, a unit, feet and inches, chainage, and degrees
 * with minutes and seconds.
 */
export function readNumber(text: string, habits: Habits = {}): Written[] {
  const [, sign, rest] = /^([+-]?) ?(.*)$/.exec(tidy(text)) ?? [];
  const isAngle = unitCalled(habits.unit)?.measure === 'angle';
  const ways =
    (isAngle ? sexagesimal(rest, sign) : imperial(rest)) ??
    chainage(rest, habits) ??
    figureAndUnit(rest, habits);
  return ways
    .filter(({ value }) => Number.isFinite(value))
    .map((way) => (sign === '-' && way.value !== 0 ? { ...way, value: -way.value } : way));
}

/** Undefined if it is in a unit that measures something else. */
export function valueIn(unit: string | undefined, written: Written): number | undefined {
  if (written.unit === undefined || written.unit === unit?.toLowerCase()) return written.value;
  const [from, to] = [unitCalled(written.unit), unitCalled(unit)];
  if (!from || from.measure !== to?.measure) return undefined;
  return Number(((written.value * from.size) / to.size).toPrecision(14));
}

/** Word processors and phones put their own dashes, quotes and spaces in. */
function tidy(text: string): string {
  return text
    .toLowerCase()
    .replace(/[−–—]/g, '-')
    .replace(/[’‘′´]/g, "'")
    .replace(/[”“″]|''/g, '"')
    .replace(/[º˚]/g, '°')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[a-z])\.(?= |$)/g, '')
    .trim();
}

const decimal = (figure = '0'): number => Number(figure.replace(',', '.'));

function imperial(text: string): Written[] | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [, whole, above, below] = fraction;
    return [{ value: decimal(whole) + Number(above) / Number(below), unit: 'in' }];
  }
  const match = FEET_AND_INCHES.exec(text);
  // Three figures after an apostrophe are thousands, as the Swiss write them.
  if (!match || /^\d+'\d{3}/.test(text)) return undefined;
  const [, feet, plain, whole, above, below] = match as (string | undefined)[];
  const inches = decimal(plain ?? whole) + decimal(above) / decimal(below ?? '1');
  return inches < 12 ? [{ value: Number(feet) + inches / 12, unit: 'ft' }] : [];
}

function sexagesimal(text: string, sign: string): Written[] | undefined {
  const [, degrees, minutes, seconds, side] = (SEXAGESIMAL.exec(text) ?? []) as (
    string | undefined
  )[];
  if (minutes === undefined && side === undefined) return undefined;
  if (decimal(minutes) >= 60 || decimal(seconds) >= 60 || (side && sign)) return [];
  const size = decimal(degrees) + decimal(minutes) / 60 + decimal(seconds) / 3600;
  return [{ value: side === 's' || side === 'w' ? -size : size, unit: '°' }];
}

/** Metres have three figures after the plus and feet have two, though not in every country. */
function chainage(text: string, habits: Habits): Written[] | undefined {
  const match = CHAINAGE.exec(text);
  if (!match) return undefined;
  const [, head, tail, part = '', word] = match;
  const value = decimal(head + tail + part);
  if (word) return [{ value, unit: unitCalled(word)?.symbol ?? word }];
  if (habits.unit === undefined) return [{ value }];
  const usual = { value, unit: tail.length === 3 ? 'm' : 'ft' };
  const isOtherSystem = ['m', 'ft'].includes(habits.unit) && habits.unit !== usual.unit;
  return isOtherSystem && value > 0 ? [{ value, unit: habits.unit }, usual] : [usual];
}

function figureAndUnit(text: string, habits: Habits): Written[] {
  const match = FIGURE_AND_UNIT.exec(text);
  if (!match) return [];
  const [, figure, word] = match;
  const unit = word ? { unit: unitCalled(word)?.symbol ?? word } : {};
  return valuesOf(figure, habits).map((value) => ({ value, ...unit }));
}

function valuesOf(figure: string, { groupsWithPoints = false }: Habits): number[] {
  const grouped = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d*)?$/.exec(figure);
  const asDecimal = /^\d*[.,]?\d*(e[+-]?\d+)?$/.test(figure) ? [decimal(figure)] : [];
  if (!grouped) return asDecimal;
  const [, thousands, mark, part = ''] = grouped;
  if (asDecimal.length > 0 && mark === '.' && !groupsWithPoints) return asDecimal;
  return [...asDecimal, decimal(thousands.replaceAll(mark, '') + part)];
}
