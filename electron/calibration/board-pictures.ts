import { PARTS, type Board, type BoardSearch } from '../contract/calibration';
import type { Lens, Pixel } from '../contract/lens';
import { apartPx } from './grid';

/** All that a lens is fitted to. */
export interface BoardPictures {
  readonly board: Board;
  readonly size: Lens['size'];
  readonly corners: readonly (readonly Pixel[])[];
}

const MOST_PICTURES = 60;
/** A board looks tilted when one of its sides is this many times as long as the opposite one. */
const TILTED_RATIO = 1.1;
const TILTED_PICTURES = 3;

/** Keeps the pictures of a board that differ most from each other. */
export class BoardCollector {
  readonly #board: Board;
  readonly #leastMoveShare: number;
  readonly #kept: (readonly Pixel[])[] = [];
  #size?: Lens['size'];

  /** A picture is new if the board has moved by `leastMoveShare` of its width from all the others. */
  constructor(board: Board, leastMoveShare: number) {
    this.#board = board;
    this.#leastMoveShare = leastMoveShare;
  }

  get pictures(): BoardPictures | undefined {
    return this.#size && { board: this.#board, size: this.#size, corners: [...this.#kept] };
  }

  /** Whether enough of the pictures show the board in perspective. */
  get isTilted(): boolean {
    const tilted = this.#kept.filter((corners) => {
      const sides = this.#outline(corners).map((at, i, all) => apartPx(at, all[(i + 1) % 4]));
      return sides.some((side, i) => side > TILTED_RATIO * sides[(i + 2) % 4]);
    });
    return tilted.length >= TILTED_PICTURES;
  }

  add({ size, corners }: BoardSearch): 'kept' | 'no board' | 'other size' | 'repeat' {
    if (!corners) return 'no board';
    this.#size ??= size;
    if (size.widthPx !== this.#size.widthPx || size.heightPx !== this.#size.heightPx)
      return 'other size';
    if (this.#noveltyPx(corners) < this.#leastMoveShare * size.widthPx) return 'repeat';
    if (this.#kept.push(corners) > MOST_PICTURES) {
      const novelties = this.#kept.map((each) => this.#noveltyPx(each));
      this.#kept.splice(novelties.lastIndexOf(Math.min(...novelties)), 1);
    }
    return 'kept';
  }

  /** By its outline, because a board may be numbered from either end. */
  #noveltyPx(corners: readonly Pixel[]): number {
    const outline = this.#outline(corners);
    const movePx = (other: readonly Pixel[]): number =>
      Math.max(
        ...this.#outline(other).map((at) => Math.min(...outline.map((own) => apartPx(at, own)))),
      );
    return Math.min(...this.#kept.filter((other) => other !== corners).map(movePx));
  }

  #outline(corners: readonly Pixel[]): Pixel[] {
    const [{ across }, { length }] = [this.#board, corners];
    return [0, across - 1, length - 1, length - across].map((i) => corners[i]);
  }
}

/** Row by row, whether any corner has been in each part of the picture. */
export function partsSeen(pictures: BoardPictures | undefined): boolean[] {
  const isSeen = new Array<boolean>(PARTS.across * PARTS.down).fill(false);
  if (!pictures) return isSeen;
  const { widthPx, heightPx } = pictures.size;
  for (const { xPx, yPx } of pictures.corners.flat()) {
    const row = Math.floor((PARTS.down * yPx) / heightPx);
    isSeen[row * PARTS.across + Math.floor((PARTS.across * xPx) / widthPx)] = true;
  }
  return isSeen;
}
