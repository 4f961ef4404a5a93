import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { surveySchema } from '../../../electron/contract/site';
import { enter, numberText } from '../../../electron/derived/number-entry';

const METRES = { unit: 'm', digits: 3 };
const FEET = { unit: 'ft', scale: 1 / 0.3048 };
const DEGREES = { unit: '°' };
const STAND_OFF = { schema: surveySchema.shape.standOffM };

describe('a typed number', () => {
  it.each([
    ['0,8', METRES, 0.8],
    ['1240,5', METRES, 1240.5],
    [',5', METRES, 0.5],
    ['0,800', METRES, 0.8],
    ['1.240', METRES, 1.24],
    ['1,240.5', METRES, 1240.5],
    ['1.240,5', METRES, 1240.5],
    ['1\u202f240,5', METRES, 1240.5],
    ["1'240.5", METRES, 1240.5],
    ['1,240,500', METRES, 1240500],
    [' −3.5 ', METRES, -3.5],
    ['+2', METRES, 2],
    ['1.2E+03', METRES, 1200],
    ['80cm', METRES, 0.8],
    ['5 Feet', METRES, 1.524],
    ['5 ft.', METRES, 1.524],
    ["5'", METRES, 1.524],
    ['1,5 m', FEET, 1.5],
    ['5', FEET, 1.524],
    [`5' 6"`, FEET, 1.6764],
    ['5’-6 1/2”', METRES, 1.6891],
    ['-5 ft 6 in', METRES, -1.6764],
    ['3/8"', { unit: 'mm' }, 9.525],
    ['3+20', FEET, 97.536],
    ['Sta. 3+20.5', FEET, 97.6884],
    ['0+320,5', METRES, 320.5],
    ['−0+020', METRES, -20],
    ['3+20 ft', METRES, 97.536],
    ['1 kn', { unit: 'm/s' }, 0.514444],
    ['30 %', { unit: '%', scale: 100 }, 0.3],
    ['14,2 V', { unit: 'V' }, 14.2],
    ['12°', DEGREES, 12],
    [`46° 30' 36" S`, DEGREES, -46.51],
    ['7.25 W', DEGREES, -7.25],
    ['1,500', { ...METRES, ...STAND_OFF }, 1.5],
  ])('%s is understood', (text, rules, value) => {
    expect(enter(text, rules)).toEqual({ kind: 'value', value: expect.closeTo(value, 5) });
  });

  it.each([
    ['1,240', METRES, ['1.24 m', '1240 m']],
    ['1.240', { ...METRES, groupsWithPoints: true }, ['1.24 m', '1240 m']],
    ['3+20', METRES, ['320 m', '320 ft']],
    ['0+320', FEET, ['320 ft', '320 m']],
  ])('%s is asked about', (text, rules, choices) => {
    expect(enter(text, rules)).toMatchObject({ choices: choices.map((each) => ({ text: each })) });
  });

  it.each([
    'deep',
    '1,2,3',
    '1.2.3',
    '1 5',
    '3+2',
    '5 kg',
    '2 m/s',
    `5' 13"`,
    '0x10',
    '1e999',
    '-',
  ])('%s is refused, with examples', (text) => {
    expect(enter(text, METRES)).toEqual({
      kind: 'mistake',
      text: 'Type a number, such as 1.5, 80 cm or 5 ft.',
    });
  });

  it.each([
    ['12', { ...METRES, ...STAND_OFF }, 'It must be at most 10 m.'],
    ['40', { ...FEET, ...STAND_OFF }, 'It must be at most 32.8 ft.'],
    ['2', { ...FEET, ...STAND_OFF }, 'It must be at least 2.3 ft.'],
    ['9+00', { ...FEET, notation: 'chainage', max: 97.536 }, 'It must be at most 3+20 ft.'],
    ['2.5', { schema: z.int() }, 'It must be a whole number.'],
    ['0', { ...METRES, schema: z.number().positive() }, 'It must be more than 0 m.'],
    ['', { required: true }, 'A number is needed.'],
  ])('%s is explained in the user’s units', (text, rules, reason) => {
    expect(enter(text, rules)).toEqual({ kind: 'mistake', text: reason });
  });

  it('may be the limit itself, in any unit', () => {
    const rules = { unit: '°', scale: 180 / Math.PI, schema: surveySchema.shape.maxIncidenceRad };
    for (const text of ['10', '75']) expect(enter(text, rules).kind).toBe('value');
    expect(enter('70 cm', { ...FEET, ...STAND_OFF }).value).toBeCloseTo(0.7, 12);
  });
});

describe('a number that is shown', () => {
  it.each([
    [2, FEET, '6.56'],
    [1.524, FEET, '5'],
    [1240.125, METRES, '1240.125'],
    [0.001, FEET, '0.00328'],
    [320.5, { ...METRES, notation: 'chainage' }, '0+320.5'],
    [97.536, { ...FEET, notation: 'chainage' }, '3+20'],
  ])('%d is no longer than it need be', (value, rules, text) => {
    expect(numberText(value, rules)).toBe(text);
  });

  it('reads back as itself', () => {
    const rules = fc.record({ notation: fc.constantFrom('plain', 'chainage') });
    const units = fc.constantFrom(METRES, FEET);
    fc.assert(
      fc.property(fc.integer({ min: -5e6, max: 5e6 }), units, rules, (mm, unit, notation) => {
        const all = { ...unit, ...notation };
        expect(enter(numberText(mm / 1000, all), all).value).toBeCloseTo(mm / 1000, 2);
      }),
    );
  });
});
