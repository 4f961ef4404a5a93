import { deserialize, serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { FootageTracer, reconstruct } from '../../../electron/footage/vision';
import { footage, pathThrough } from '../../support/face-footage';
import { rms } from '../../support/numbers';

const NO_TELEMETRY = { depthM: [], headingRad: [], rollRad: [], pitchRad: [], standOffM: [] };

function traced(flight, lens) {
  const viewing = { lens, leanRad: flight.leanRad, tiltRad: flight.tiltRad };
  const tracer = new FootageTracer(viewing);
  for (const frame of flight.frames()) tracer.push(frame);
  const trace = deserialize(serialize(tracer.finish()));
  const seriesOf = (name) => flight.sensors.map((at) => ({ timeS: at.timeS, value: at[name] }));
  const given = (...names) => Object.fromEntries(names.map((name) => [name, seriesOf(name)]));
  return {
    trace,
    with: (...names) => reconstruct(trace, { ...NO_TELEMETRY, ...given(...names) }, viewing),
  };
}

const truthAt = (flight, { timeS }) => flight.truth[Math.round(10 * timeS)];
function errorsM(flight, { views }) {
  const startM = truthAt(flight, views[0]).stationM;
  return views.map((view) => {
    const { stationM, depthM } = truthAt(flight, view);
    return Math.hypot(view.station.valueM - stationM + startM, view.elevation.valueM + depthM);
  });
}

test('depth alone gives the scale of a slope, and the lens is found from the footage', () => {
  const flight = footage({ leanRad: 0.6, tiltRad: -0.45, bend: -0.2, snow: 100, hasText: true });
  const { lens, parts } = traced(flight, undefined).with('depthM');
  expect(parts.map(({ scale }) => scale)).toEqual(['depth']);
  expect(rms(errorsM(flight, parts[0]))).toBeLessThan(0.04);
  expect(lens.distortion[0]).toBeCloseTo(-0.2, 1);
  expect(lens.intrinsics.fxPx / flight.lens.intrinsics.fxPx).toBeCloseTo(1, 1);
});

test('a dive at one depth has no scale until a stand-off is known, and its motion is still given', () => {
  const path = pathThrough([
    [0, 0, 5],
    [6, 1.8, 5],
  ]);
  const flight = footage({ path, seconds: 6 });
  const { trace, with: given } = traced(flight, flight.lens);
  expect(given().parts[0].scale).toBe('unknown');
  expect(given('depthM', 'rollRad', 'pitchRad').parts[0].scale).toBe('unknown');
  const [ranged] = given('depthM', 'standOffM').parts;
  expect(ranged.scale).toBe('standOff');
  expect(rms(errorsM(flight, ranged))).toBeLessThan(0.03);

  const rollErrors = trace.motion.map(
    ({ timeS, rollRadps }) =>
      rollRadps - (path(timeS + 0.05).rollRad - path(timeS - 0.05).rollRad) / 0.1,
  );
  expect(rms(rollErrors)).toBeLessThan(0.02);
  expect(Math.min(...trace.motion.map(({ rightPerS }) => rightPerS))).toBeGreaterThan(0.1);
});

test('what is seen after silt is joined on only if it overlaps, and the silt is left out', () => {
  const partsAfter = (goneM) => {
    const path = pathThrough([
      [0, 0, 5],
      [3, 0, 5.9],
      [5, goneM, 5.9],
      [8, goneM, 5],
    ]);
    const flight = footage({ path, seconds: 8, clarity: (timeS) => +(timeS < 3 || timeS > 5) });
    return { flight, ...traced(flight, flight.lens).with('depthM') };
  };
  const near = partsAfter(0.6);
  expect(near.parts).toHaveLength(1);
  expect(rms(errorsM(near.flight, near.parts[0]))).toBeLessThan(0.03);
  expect(near.parts[0].views.filter(({ timeS }) => timeS > 3 && timeS < 5)).toEqual([]);
  expect(partsAfter(4).parts.map(({ scale }) => scale)).toEqual(['depth', 'depth']);
});
