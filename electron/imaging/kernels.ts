const PAGE_BYTES = 1 << 16;
/** The first page is left to the module's own constants and stack. */
const FIRST_FREE_BYTE = PAGE_BYTES;
/** Buffers are aligned for SIMD, with slack after each so that a last vector may overhang. */
const VECTOR_BYTES = 16;

type Kinds =
  | Uint8ArrayConstructor
  | Int16ArrayConstructor
  | Uint16ArrayConstructor
  | Int32ArrayConstructor
  | Uint32ArrayConstructor
  | Float32ArrayConstructor;

/** One instance of a WebAssembly module of pixel loops, with the buffers that they work in. */
export class Kernels<Exports> {
  readonly run: Exports;
  readonly #memory: WebAssembly.Memory;

  constructor(base64: string) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    this.run = exports as Exports;
    this.#memory = (exports as { memory: WebAssembly.Memory }).memory;
  }

  /**
   * Lays out zeroed buffers in the module's memory, in place of any before. It is called once for
   * each size of picture, and never for each frame. A kernel is given a buffer's `byteOffset`.
   */
  layOut<Plan extends Record<string, readonly [Kinds, number]>>(
    plan: Plan,
  ): { [Name in keyof Plan]: InstanceType<Plan[Name][0]> } {
    let end = FIRST_FREE_BYTE;
    const placed = Object.entries(plan).map(([name, [Kind, length]]) => {
      const offset = end;
      end += VECTOR_BYTES * (Math.ceil((length * Kind.BYTES_PER_ELEMENT) / VECTOR_BYTES) + 4);
      return { name, Kind, length, offset };
    });
    this.#memory.grow(Math.max(0, Math.ceil((end - this.#memory.buffer.byteLength) / PAGE_BYTES)));

    const { buffer } = this.#memory;
    new Uint8Array(buffer).fill(0, FIRST_FREE_BYTE);
    const views = placed.map(({ name, Kind, length, offset }) => [
      name,
      new Kind(buffer, offset, length),
    ]);
    return Object.fromEntries(views) as { [Name in keyof Plan]: InstanceType<Plan[Name][0]> };
  }
}
