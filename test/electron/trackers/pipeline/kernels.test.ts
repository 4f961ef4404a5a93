import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hash } from '../../../../electron/simulator/face/patch';
import { Hough } from '../../../../electron/trackers/pipeline/imaging/hough';
import { PipeImage } from '../../../../electron/trackers/pipeline/imaging/picture';

function noisy(width, height, seed, levels = 256) {
  const rgb = new Uint8Array(3 * width * height).map((_, i) => levels * hash(i, 0, seed));
  const picture = new PipeImage({ width, height });
  picture.load(rgb);
  picture.select([1, 0, 0]);
  return { picture, rgb, ...picture.buffers };
}

function forAnyPicture(check, levels = 256) {
  const side = fc.integer({ min: 16, max: 45 });
  const property = fc.property(side, side, fc.nat(), (width, height, seed) => {
    check(noisy(width, height, seed, levels));
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
}

const worst = (ours, plain) =>
  plain.reduce((most, value, i) => Math.max(most, Math.abs(value - ours[i])), 0);

test.each([
  [37, 21, 1],
  [641, 363, 2],
  [1003, 700, 3],
])('%i by %i is averaged in squares of %i, and mixed', (width, height, factor) => {
  const { picture, grey } = noisy(width, height, 1);
  const { rgb } = picture.buffers;
  picture.select([0.5, 0.25, -1]);
  const plain = grey.map((_, at) => {
    let sum = 0;
    for (let k = 0; k < factor ** 2; k++) {
      const x = (at % picture.width) * factor + (k % factor);
      const y = Math.floor(at / picture.width) * factor + Math.floor(k / factor);
      const i = 3 * (y * width + x);
      sum += 0.5 * rgb[i] + 0.25 * rgb[i + 1] - rgb[i + 2];
    }
    return sum / factor ** 2;
  });
  expect(picture.factor).toBe(factor);
  expect(worst(grey, plain)).toBeLessThan(1e-3);
});

test('diffusion follows equations (2) and (3)', () => {
  forAnyPicture(({ picture, grey }) => {
    const { width, height } = picture;
    const flux = (d) => d * (1 - Math.exp(-3.15 / (d / 15) ** 2));
    let plain = grey.slice();
    for (let n = 0; n < 3; n++) {
      plain = plain.map((here, at, before) => {
        const [x, y] = [at % width, Math.floor(at / width)];
        const beside = [
          x > 0 ? -1 : 0,
          x < width - 1 ? 1 : 0,
          y > 0 ? -width : 0,
          y < height - 1 ? width : 0,
        ];
        return beside.reduce((sum, step) => sum + 0.2 * flux(before[at + step] - here), here);
      });
    }
    picture.diffuse(15, 3);
    // Within a grey level, since the kernel approximates the exponential.
    expect(worst(grey, plain)).toBeLessThan(1);
  }, 100);
});

test('Sobel is the usual pair of masks', () => {
  forAnyPicture(({ picture, grey, mask, gx, gy, magnitude }) => {
    const plain = (along, across) =>
      grey.map((_, at) => {
        const step = (k) => grey[at + k * across + along] - grey[at + k * across - along];
        return mask[at] ? (step(-1) + 2 * step(0) + step(1)) / 8 : 0;
      });
    const [x, y] = [plain(1, picture.width), plain(picture.width, 1)];
    picture.sobel();
    expect(
      worst([...gx, ...gy, ...magnitude], [...x, ...y, ...x.map((v, i) => Math.hypot(v, y[i]))]),
    ).toBeLessThan(1e-3);
  });
});

test('strokes are counted by the cell', () => {
  forAnyPicture(({ picture: { width, height, run }, colours, strokes }) => {
    const plain = new Uint8Array(strokes.length);
    for (let at = 0; at < width * height; at++) {
      const [x, y, green] = [at % width, Math.floor(at / width), at + width * height];
      const least = colours[at] - colours[green] > 40 ? 10 : 40;
      const stands = (i) =>
        [1, -1].some((sign) => [-2, 2].every((k) => sign * (colours[i] - colours[i + k]) > least));
      if (x >= 4 && x < width - 4 && (stands(at) || stands(green)))
        plain[(y >> 2) * (width / 4) + (x >> 2)]++;
    }
    run.countStrokes(colours.byteOffset, width, height, 40, strokes.byteOffset);
    expect(strokes).toEqual(plain);
  });
});

test('slopes vote, with their sign, for the lines about square to them', () => {
  forAnyPicture(({ picture, gx, gy, voters }) => {
    const { width, height, centre } = picture;
    const window = [0.2, 0.6, 1, 0.7];
    const hough = new Hough(picture, { angles: 30, binPx: 2, window });
    picture.sobel();
    const plain = new Float64Array(hough.votes.length);
    for (let y = 1; y < height; y += 2) {
      for (let x = 1; x < width; x += 2) {
        const [dx, dy] = [gx[y * width + x], gy[y * width + x]];
        const weight = 1 / (1 + (20.1 / Math.hypot(dx, dy)) ** 2);
        if (weight < 0.1) continue;
        // A slope at 45 degrees would tie between two of 30 angles; the kernel takes the even one.
        const exact = Math.fround((Math.atan2(dy, dx) * 30) / Math.PI);
        const nearest = Math.abs(exact % 1) === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
        window.forEach((share, k) => {
          const turn = (nearest - 2 + k + 60) % 60;
          const angle = (Math.PI * (turn % 30)) / 30;
          const rho = (x - centre.x) * Math.cos(angle) + (y - centre.y) * Math.sin(angle);
          const place = (turn % 30) * hough.bins + (hough.bins - 1) / 2 + rho / 2;
          const vote = (turn < 30 ? 1 : -1) * weight * share;
          plain[Math.floor(place)] += vote * (1 - (place % 1));
          plain[Math.floor(place) + 1] += vote * (place % 1);
        });
      }
    }
    hough.poll(
      picture.run.listSlopes(
        gx.byteOffset,
        gy.byteOffset,
        width,
        height,
        20.1,
        30,
        2,
        voters.byteOffset,
      ),
    );
    expect(worst(hough.votes, plain)).toBeLessThan(0.01);
  });
});
