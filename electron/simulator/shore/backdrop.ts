import { noise, type Octave } from '../face/noise';
import { clamp01 } from '../face/patch';
import { grey, mix, SHORELINE, type Colour, type ShoreLight, type ShoreView } from './view';

type Part = 'zenith' | 'haze' | 'cloud' | 'ridge' | 'wood' | 'bank' | 'farWater' | 'nearWater';

/** In infrared the sky is cold, the land holds the day's warmth, and the water is between. */
const PALETTES: Record<ShoreLight, Record<Part, Colour>> = {
  day: {
    zenith: [104, 152, 212],
    haze: [204, 220, 232],
    cloud: [246, 246, 248],
    ridge: [122, 146, 164],
    wood: [54, 82, 56],
    bank: [158, 146, 120],
    farWater: [112, 146, 168],
    nearWater: [30, 72, 94],
  },
  infrared: {
    zenith: grey(14),
    haze: grey(58),
    cloud: grey(76),
    ridge: grey(98),
    wood: grey(132),
    bank: grey(168),
    farWater: grey(66),
    nearWater: grey(92),
  },
};

/** Sizes are in widths of the picture. */
const HILLS: Octave[] = [
  [0.3, 0.7],
  [0.09, 0.25],
  [0.02, 0.06],
  [0.006, 0.03],
];
const CLOUDS: Octave[] = [
  [0.22, 0.7, 0.22],
  [0.07, 0.35, 0.3],
  [0.02, 0.14, 0.4],
];
const TREES: Octave[] = [
  [0.06, 0.4, 0.4],
  [0.012, 0.4, 0.7],
  [0.005, 0.4],
];

/** All that never moves: sky, two lines of hills, the drawdown bank, and flat water. */
export function paintBackdrop(view: ShoreView, light: ShoreLight, seed: number): Uint8ClampedArray {
  const { width, height } = view;
  const colours = PALETTES[light];
  const size = Math.max(width, height);
  const [hills, clouds, trees] = [HILLS, CLOUDS, TREES].map((octaves, n) =>
    noise({ stationM: 0, depthM: 0, texelM: 1 / width, size }, 3 * seed + n, octaves),
  );

  const landAt = (x: number, y: number): Colour => {
    const up = SHORELINE - y / height;
    const below = (top: number): number => clamp01((top - up) * height);
    const texture = trees[y * size + x];
    let colour = mix(colours.haze, colours.zenith, clamp01(up / SHORELINE) ** 1.3);
    colour = mix(colour, colours.cloud, 0.85 * clamp01(1.6 * clouds[y * size + x]));
    colour = mix(colour, colours.ridge, below(0.125 + 0.06 * hills[x]));
    const wood = mix(colours.wood, grey(0), 0.3 * texture);
    colour = mix(colour, wood, below(0.065 + 0.04 * hills[(size - 1) * size + x]));
    return mix(colour, mix(colours.bank, colours.wood, 0.3 + 0.3 * texture), below(0.011));
  };
  const waterAt = (x: number, y: number): Colour => {
    const down = y / height - SHORELINE;
    const open = mix(colours.farWater, colours.nearWater, (down / (1 - SHORELINE)) ** 0.6);
    const mirrored = landAt(x, Math.max(0, Math.floor((SHORELINE - down - 0.012) * height)));
    return mix(open, mirrored, 0.5 * clamp01(1 - down / 0.06));
  };

  const rgb = new Uint8ClampedArray(3 * width * height);
  for (let y = 0; y < height; y++) {
    const colourAt = y < SHORELINE * height ? landAt : waterAt;
    for (let x = 0; x < width; x++) rgb.set(colourAt(x, y), 3 * (y * width + x));
  }
  return rgb;
}
