import { boxOf, type Layer } from '../picture';
import { overlapOf } from '../warp';
import type { Pair } from './match';

const MIN_OVERLAP = 0.08;

/** The pairs that should overlap, if each layer lies within `reach` of where it is thought to. */
export function neighbours(
  layers: readonly Layer[],
  reach: (a: number, b: number) => number,
): Pair[] {
  const boxes = layers
    .map((layer, index) => ({ ...boxOf([layer]), index }))
    .sort((a, b) => a.left - b.left);
  const pairs: Pair[] = [];
  for (const [i, box] of boxes.entries()) {
    for (let j = i + 1; j < boxes.length && boxes[j].left < box.right; j++) {
      if (Math.max(overlapOf(box, boxes[j]), overlapOf(boxes[j], box)) < MIN_OVERLAP) continue;
      const [a, b] = [box.index, boxes[j].index];
      pairs.push({ a, b, guess: { a: layers[a].warp, b: layers[b].warp, reach: reach(a, b) } });
    }
  }
  return pairs;
}
