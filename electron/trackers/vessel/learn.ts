import type { RgbImage } from '../../../native-bridge/video/frame';
import { rescaled } from '../../imaging/box';
import { colourSamples, type PictureClass } from './classes';
import { Resampler } from '../../imaging/resampler';
import { Planes } from '../../imaging/planes';
import { fitMixture, type Sample } from './mixture';
import { Detector } from './robust/detector';

const COMPONENTS = 3;
/** However alike the examples are, the light will differ by this much on another day. */
const LEAST_SIGMA = [12, 0.3];
/** Past this, every other sample is dropped, so that a long video takes bounded memory. */
const MOST_SAMPLES = 8000;
/** Only sightings as clear as this are taken for vessels, since one picture cannot test them. */
const LEAST_CONTRAST = 8;

export type Cut = Pick<PictureClass, 'polarity' | 'threshold'>;

/** Learns one class from pictures taken in its light. */
export class ClassLearner {
  pictures = 0;
  vessels = 0;
  #samples: Sample[] = [];
  #stride = 1;
  /** How many pixels had each grey level, in vessels' boxes and in whole pictures. */
  readonly #inBoxes = new Float64Array(256);
  readonly #inAll = new Float64Array(256);
  #view: { picture: Resampler; planes: Planes; detector: Detector } | undefined;

  add(image: RgbImage): void {
    if (this.#view?.picture.width !== image.width || this.#view.picture.height !== image.height) {
      const picture = new Resampler(image);
      const planes = new Planes(picture.overview);
      this.#view = { picture, planes, detector: new Detector(picture) };
    }
    const { picture, planes, detector } = this.#view;
    picture.load(image);
    const { overview } = picture;
    if (this.pictures++ % this.#stride === 0) this.#keep(colourSamples(overview));

    const grey = planes.grey(overview);
    for (const level of grey) this.#inAll[level]++;
    for (const { box, contrast } of detector.detect()) {
      if (contrast < LEAST_CONTRAST) continue;
      this.vessels++;
      const { x, y, width, height } = rescaled(box, picture, overview);
      for (let row = Math.round(y); row < Math.round(y + height); row++) {
        const start = row * overview.width + Math.round(x);
        for (const level of grey.subarray(start, start + Math.round(width))) this.#inBoxes[level]++;
      }
    }
  }

  mixture(): PictureClass['mixture'] {
    return fitMixture(this.#samples, COMPONENTS, LEAST_SIGMA);
  }

  /** The cut whose mask best overlaps the vessels' boxes; undefined if no vessel was seen. */
  cut(): Cut | undefined {
    const total = (counts: Float64Array): number => counts.reduce((a, b) => a + b);
    const [boxes, all] = [total(this.#inBoxes), total(this.#inAll)];
    let best: { cut?: Cut; overlap: number } = { overlap: 0 };
    const consider = (cut: Cut, hits: number, masked: number): void => {
      const overlap = hits / (boxes + masked - hits);
      if (overlap > best.overlap) best = { cut, overlap };
    };
    for (let threshold = 0, hits = 0, masked = 0; threshold < 255; threshold++) {
      hits += this.#inBoxes[threshold];
      masked += this.#inAll[threshold];
      consider({ polarity: 'dark', threshold }, hits, masked);
      consider({ polarity: 'bright', threshold }, boxes - hits, all - masked);
    }
    return best.cut;
  }

  #keep(samples: readonly Sample[]): void {
    this.#samples.push(...samples);
    if (this.#samples.length <= MOST_SAMPLES) return;
    this.#samples = this.#samples.filter((_, n) => Math.floor(n / samples.length) % 2 === 0);
    this.#stride *= 2;
  }
}
