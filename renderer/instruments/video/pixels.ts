/** Red, green, blue and alpha, row by row, as a canvas gives them. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export interface ReduceRequest {
  readonly picture: ImageBitmap;
  readonly width: number;
}

/**
 * Makes small copies of pictures. Reading pixels waits for the graphics card, and the sticks are
 * sent from this thread, so it is done in a worker.
 */
export class PictureReducer {
  #worker?: Worker;
  #isBusy = false;

  /** Undefined if the last is not done yet, or this one cannot be read. */
  async reduce(canvas: HTMLCanvasElement, width: number): Promise<Pixels | undefined> {
    if (this.#isBusy) return undefined;
    this.#isBusy = true;
    const worker = (this.#worker ??= new Worker(new URL('./reduce.worker.ts', import.meta.url)));
    try {
      const picture = await createImageBitmap(canvas);
      return await new Promise<Pixels>((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<Pixels>) => {
          resolve(data);
        };
        worker.onerror = reject;
        worker.postMessage({ picture, width } satisfies ReduceRequest, [picture]);
      });
    } catch (error) {
      console.warn(error);
      return undefined;
    } finally {
      this.#isBusy = false;
    }
  }

  dispose(): void {
    this.#worker?.terminate();
  }
}
