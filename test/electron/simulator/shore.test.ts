import { expect, test } from 'vitest';
import { ShoreCamera } from '../../../electron/simulator/shore/shore-camera';
import { shareWithin } from '../../../electron/imaging/box';

const camera = new ShoreCamera({ seed: 1, light: 'infrared' });
const isSame = (a, b) => Buffer.compare(a, b) === 0;

test('a picture depends on its seed and time alone', () => {
  const first = camera.render(3);
  expect(isSame(camera.render(3.2), first)).toBe(false);
  expect(isSame(new ShoreCamera({ seed: 1, light: 'infrared' }).render(3), first)).toBe(true);
  expect(isSame(new ShoreCamera({ seed: 2, light: 'infrared' }).render(3), first)).toBe(false);
});

test('the true box is where the warm pixels are', () => {
  const [xs, ys] = [[], []];
  camera.render(22).forEach((level, at) => {
    const [x, y] = [Math.floor(at / 3) % 640, Math.floor(at / 3 / 640)];
    if (y < 200 || level < 135) return;
    xs.push(x);
    ys.push(y);
  });
  const { x, y, width, height } = camera.boatsAt(22).at(-1).box;
  const drawn = [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
  [x, y, x + width, y + height].forEach((edge, i) =>
    expect(Math.abs(edge - drawn[i])).toBeLessThan(2),
  );
});

test('the ferry hides the workboat, and does so again 90 s later', () => {
  const [far, near] = camera.boatsAt(38);
  expect([far.name, near.name]).toEqual(['workboat', 'ferry']);
  expect(shareWithin(far.box, near.box)).toBeGreaterThan(0.6);
  expect(camera.boatsAt(128)).toEqual([far, near]);
});

test('boats come and go only at the edges', () => {
  const picture = { x: 0, y: 0, width: 640, height: 360 };
  for (let timeS = 0; timeS < 90; timeS += 0.2) {
    for (const stepS of [-0.2, 0.2]) {
      const then = camera.boatsAt(timeS + stepS).map(({ name }) => name);
      for (const { name, box } of camera.boatsAt(timeS)) {
        if (!then.includes(name)) expect(shareWithin(box, picture), name).toBeLessThan(0.2);
      }
    }
  }
});
