import { expect, test } from 'vitest';
import { BLUEROV2_DEVICES, newProfile } from '../../electron/contract/equipment';
import { LENGTH_UNITS } from '../../electron/derived/units';
import { horizonOf } from '../../renderer/instruments/hud/horizon';
import { readoutsOf } from '../../renderer/instruments/hud/readouts';
import { sensorsOf } from '../../renderer/instruments/hud/sensors';
import { cuesOf, headlineOf } from '../../renderer/pilot/cues';
import { DiveHistory } from '../../renderer/topside/dive-history';

const OPTIONS = { isConnected: true, hasWall: true, unit: LENGTH_UNITS.metric };
const WALL = {
  kind: 'wall',
  status: 'tracking',
  distanceM: 1.3,
  distanceSigmaM: 0.01,
  angleRad: 0.1,
  angleSigmaRad: 0.01,
};
const PLACE = {
  kind: 'place',
  wall: { standOff: { valueM: 1.5, sigmaM: 0.01 } },
  elevation: { valueM: 407, sigmaM: 0.02 },
};

function historyOf(samples, nowS = 0) {
  const dive = new DiveHistory();
  dive.add(
    samples.map((sample) => ({ ...sample, timeS: 0 })),
    nowS,
  );
  return dive;
}
const figuresOf = (dive, options) =>
  readoutsOf(dive, { ...OPTIONS, ...options }).map(({ name, figure }) => [name, figure]);

const DIVE = [
  WALL,
  PLACE,
  { kind: 'depth', depthM: 3.048 },
  { kind: 'battery', voltageV: 15.2, remaining: 0.61 },
];

test('a dive has one distance and one depth, and its battery is among the figures', () => {
  expect(figuresOf(historyOf(DIVE))).toEqual([
    ['Stand-off', '1.50'],
    ['Angle', '+5.7'],
    ['Depth', '3.05'],
    ['Station', undefined],
    ['Elevation', '407.00'],
    ['Battery', '61'],
  ]);
});

test("a sonar's log gives the head's distance, and a pipe needs no figure of the wall", () => {
  expect(figuresOf(historyOf([WALL]))[0]).toEqual(['Distance', '1.30']);
  expect(figuresOf(historyOf(DIVE), { hasWall: false, unit: LENGTH_UNITS.us })).toEqual([
    ['Depth', '10.00'],
    ['Battery', '61'],
  ]);
});

test('no figure of five seconds ago passes for current', () => {
  const readouts = readoutsOf(historyOf(DIVE, 5), OPTIONS);
  expect(readouts).toHaveLength(6);
  expect(readouts.filter(({ figure, isStale }) => figure && !isStale)).toEqual([]);
});

test("the camera's odometry is shown beside the DVL, or in its place", () => {
  const wordsOf = (devices, ...samples) =>
    sensorsOf(
      historyOf([{ kind: 'settings', profile: newProfile('ROV', devices) }, WALL, ...samples]),
      true,
      true,
    ).map(({ name, word }) => `${name} ${word}`);
  const byCamera = { ...PLACE, camera: { status: 'coasting' } };
  expect(wordsOf(BLUEROV2_DEVICES, PLACE)).toEqual(['Wall Tracking', 'DVL No lock']);
  expect(wordsOf(BLUEROV2_DEVICES, byCamera, { kind: 'velocity' })).toEqual([
    'Wall Tracking',
    'DVL Locked',
    'Camera Coasting',
  ]);
  expect(wordsOf(BLUEROV2_DEVICES.slice(0, 3), byCamera)).toEqual([
    'Wall Tracking',
    'Camera Coasting',
  ]);
});

test('the horizon turns against a roll, and sinks as the bow rises', () => {
  expect(horizonOf({ rollRad: Math.PI / 6, pitchRad: Math.PI / 18 })).toEqual({
    clockwiseDeg: expect.closeTo(-30),
    downDeg: expect.closeTo(10),
  });
});

test.each([
  [{}, []],
  [{ focus: 'field' }, ['▲ Typing: the flight keys are off until Enter']],
  [{ focus: 'elsewhere' }, ['▲ Click this window for the flight keys']],
  [{ focus: 'elsewhere', hasPad: true }, []],
  [{ hasControl: false }, ['▲ Watching only']],
  [{ pilot: { mode: { name: 'manual' }, input: 'must centre' } }, ['▲ Centre the sticks']],
  [{ vehicleMode: 'poshold' }, ['▲ In poshold mode']],
  [{ pilot: { mode: { name: 'survey' } }, advice: 'slower' }, ['● Flying the survey', 'Go slower']],
])('the cues for %j are %j', (changes, texts) => {
  const flying = {
    pilot: { mode: { name: 'manual' }, input: 'ready' },
    hasControl: true,
    isArmed: true,
    focus: 'console',
    vehicleMode: 'manual',
  };
  expect(cuesOf({ ...flying, ...changes }).map(({ text }) => text)).toEqual(texts);
});

test("a danger's headline is its first sentence, whole", () => {
  expect(headlineOf('It is 0.4 m from the wall. Back off.')).toBe('It is 0.4 m from the wall');
});
