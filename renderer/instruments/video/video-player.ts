import type { VideoPacket } from '../../../electron/contract/video';
import { H264Stream } from './h264-stream';
import { JpegStream } from './jpeg-stream';
import type { PictureSink } from './picture-sink';

export interface ShownPicture {
  readonly timeS: number;
  readonly width: number;
  readonly height: number;
}

/** Shows one camera's newest picture on a canvas, which it keeps at the picture's own size. */
export class VideoPlayer {
  shown: ShownPicture | undefined;
  /** Why the picture is not moving. It ends with the next picture drawn. */
  fault: string | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #onChange: () => void;
  #stream: H264Stream | JpegStream | undefined;
  #undrawn: { picture: VideoFrame | ImageBitmap; timeS: number; request: number } | undefined;
  #isDisposed = false;

  readonly #sink: PictureSink = {
    onPicture: (picture, timeS) => {
      this.#undrawn?.picture.close();
      const request =
        this.#undrawn?.request ??
        requestAnimationFrame(() => {
          this.#draw();
        });
      this.#undrawn = { picture, timeS, request };
    },
    onFault: (advice) => {
      this.#draw();
      this.fault = advice;
      this.#onChange();
    },
  };

  /** @param onChange called when `shown` or `fault` has changed */
  constructor(canvas: HTMLCanvasElement, onChange: () => void) {
    this.#canvas = canvas;
    this.#onChange = onChange;
  }

  push(packet: VideoPacket): void {
    if (this.#isDisposed) return;
    if (this.#stream?.codec !== packet.codec) {
      this.#stream?.close();
      this.#stream =
        packet.codec === 'h264' ? new H264Stream(this.#sink) : new JpegStream(this.#sink);
    }
    this.#stream.push(packet);
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#stream?.close();
    this.#stream = undefined;
    this.#dropUndrawn();
  }

  #dropUndrawn(): void {
    if (!this.#undrawn) return;
    cancelAnimationFrame(this.#undrawn.request);
    this.#undrawn.picture.close();
    this.#undrawn = undefined;
  }

  #draw(): void {
    if (!this.#undrawn) return;
    const { picture, timeS } = this.#undrawn;
    const { width, height } =
      picture instanceof ImageBitmap
        ? picture
        : { width: picture.displayWidth, height: picture.displayHeight };
    const canvas = this.#canvas;
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    canvas.getContext('2d')?.drawImage(picture, 0, 0, width, height);
    this.#dropUndrawn();
    this.shown = { timeS, width, height };
    this.fault = undefined;
    this.#onChange();
  }
}
