import type { AVPixelFormat } from 'node-av/constants';
import type { Frame, SoftwareScaleContext } from 'node-av/lib';
import type { RgbImage } from '../images';
import type { Size } from '../limits';
import { check, type Ffmpeg } from './library';

/** Changes pixel formats, by the size, colour matrix and range that each frame states. */
export class Converter {
  readonly #av: Ffmpeg;
  readonly #scaler: SoftwareScaleContext;
  readonly #target: Frame;

  constructor(av: Ffmpeg) {
    this.#av = av;
    this.#scaler = new av.SoftwareScaleContext();
    this.#scaler.allocContext();
    this.#target = new av.Frame();
    this.#target.alloc();
  }

  toRgb(frame: Frame, { width, height }: Size = frame): RgbImage {
    const rgb = this.#convert(frame, this.#av.AV_PIX_FMT_RGB24, width, height).toBuffer();
    return { width, height, rgb };
  }

  /** Good until the next conversion. */
  toYuv420(frame: Frame, width: number, height: number): Frame {
    return this.#convert(frame, this.#av.AV_PIX_FMT_YUV420P, width, height);
  }

  close(): void {
    this.#target.free();
    this.#scaler.freeContext();
  }

  #convert(frame: Frame, format: AVPixelFormat, width: number, height: number): Frame {
    const av = this.#av;
    const target = this.#target;
    target.unref();
    Object.assign(target, {
      format,
      width,
      height,
      colorPrimaries: frame.colorPrimaries,
      colorTrc: frame.colorTrc,
    });
    // The scaler refuses to make a progressive frame of an interlaced one.
    target.flags = frame.flags;
    if (format === av.AV_PIX_FMT_YUV420P) {
      target.colorSpace = av.AVCOL_SPC_BT709;
      target.colorRange = av.AVCOL_RANGE_MPEG;
    }
    check(av, target.getBuffer());
    check(av, this.#scaler.scaleFrameSync(target, frame));
    return target;
  }
}
