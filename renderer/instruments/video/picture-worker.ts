export type WithPicture<Request> = Request & { readonly picture: ImageBitmap };

/** Works on one picture at a time in a thread of its own, because this one sends the sticks. */
export class PictureWorker<Request, Reply> {
  #worker?: Worker;
  #isBusy = false;

  constructor(private readonly start: () => Worker) {}

  /** Undefined if the last picture is not done yet, or this one cannot be read. */
  async ask(canvas: HTMLCanvasElement, request: Request): Promise<Reply | undefined> {
    if (this.#isBusy) return undefined;
    this.#isBusy = true;
    const worker = (this.#worker ??= this.start());
    try {
      const picture = await createImageBitmap(canvas);
      return await new Promise<Reply>((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          resolve(data);
        };
        worker.onerror = reject;
        worker.postMessage({ ...request, picture }, [picture]);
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
