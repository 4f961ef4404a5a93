/** Keeps an even spread of however many items there turn out to be, in bounded memory. */
export class Thinned<Item> {
  items: Item[] = [];
  readonly #most: number;
  #stride = 1;
  #count = 0;

  constructor(most = 2000) {
    this.#most = most;
  }

  add(item: Item): void {
    if (this.#count++ % this.#stride !== 0) return;
    if (this.items.push(item) <= this.#most) return;
    this.items = this.items.filter((_, i) => i % 2 === 0);
    this.#stride *= 2;
  }
}
