/** Something that stays on one page: a line of text, a row of a table, or a row of figures. */
export interface Box {
  readonly heightPt: number;
  /** Above it, unless it is the first on its page. */
  readonly spacePt: number;
  /** How much of its height it can do without. */
  readonly givePt?: number;
  /** How bad it is to turn the page just before it. */
  readonly breakCost: number;
  readonly startsPage?: boolean;
}

/** On the scale of a page's own cost, which is the square of the share of it that is left empty. */
export const BREAK_COST = {
  free: 0,
  block: 0.03,
  line: 0.05,
  short: 0.15,
  stray: 0.3,
  never: 100,
} as const;
const FULL_SHRINK_COST = 0.08;
/** A page that a new one must follow may be this empty at no cost. */
const FREE_AT_END = 0.3;
const MOSTLY_EMPTY = { share: 0.45, weight: 30 };

export interface Placed<Item> {
  readonly box: Item;
  readonly topPt: number;
  readonly heightPt: number;
}

/**
 * Chooses all the page breaks together, at the least cost, as Knuth and Plass do for lines. So
 * figures shrink a little to save a page, and a few last lines do not get a page to themselves.
 * A box's `head` is repeated above it when it is the first on a page.
 */
export function paginate<Item extends Box & { readonly head?: Item }>(
  boxes: readonly Item[],
  pagePt: number,
): Placed<Item>[][] {
  /** For each box, the cheapest way to end a page just before it. */
  const best = [{ cost: 0, from: 0, shrink: 0 }];
  for (const [from, first] of boxes.entries()) {
    let [fullPt, givePt] = [(first.head?.heightPt ?? 0) - first.spacePt, 0];
    for (let to = from + 1; to <= boxes.length; to++) {
      const [box, next] = [boxes[to - 1], boxes.at(to)];
      fullPt += box.spacePt + box.heightPt;
      givePt += box.givePt ?? 0;
      if (fullPt - givePt > pagePt && to > from + 1) break;
      const isEnd = !next || next.startsPage === true;
      const shrink = fullPt > pagePt ? Math.min(1, (fullPt - pagePt) / givePt) : 0;
      const cost =
        best[from].cost +
        emptinessCost(Math.max(0, 1 - fullPt / pagePt), isEnd) +
        FULL_SHRINK_COST * shrink ** 2 +
        (isEnd ? 0 : next.breakCost);
      if (cost < (best.at(to)?.cost ?? Infinity)) best[to] = { cost, from, shrink };
      if (isEnd) break;
    }
  }

  const pages: Placed<Item>[][] = [];
  for (let to = boxes.length; to > 0; to = best[to].from) {
    const { from, shrink } = best[to];
    const { head } = boxes[from];
    pages.push(placed([...(head ? [head] : []), ...boxes.slice(from, to)], shrink));
  }
  return pages.reverse();
}

function emptinessCost(share: number, isEnd: boolean): number {
  const counted = isEnd ? Math.max(0, share - FREE_AT_END) : share;
  return counted ** 2 + MOSTLY_EMPTY.weight * Math.max(0, share - MOSTLY_EMPTY.share) ** 2;
}

function placed<Item extends Box>(boxes: readonly Item[], shrink: number): Placed<Item>[] {
  let footPt = -boxes[0].spacePt;
  return boxes.map((box) => {
    const [topPt, heightPt] = [footPt + box.spacePt, box.heightPt - shrink * (box.givePt ?? 0)];
    footPt = topPt + heightPt;
    return { box, topPt, heightPt };
  });
}
