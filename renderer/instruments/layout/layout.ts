import type { Layout } from '../../../electron/contract/preferences';

/** With more than this open beside the main place, none would be large enough to read. */
export const MOST_OPEN = 3;

/** A remembered layout, made to fit the panels that there are now. */
export function fitted(ids: readonly string[], remembered?: Layout): Layout {
  const { order: known = [], open = [], isFull = false } = remembered ?? {};
  const added = ids.filter((id) => !known.includes(id));
  const order = [...known.filter((id) => ids.includes(id)), ...added];
  const beside = [...open, ...added].filter((id) => order.indexOf(id) > 0);
  return { order, open: beside.slice(0, MOST_OPEN), isFull: isFull && order[0] === known[0] };
}

/** The panel changes places with the main one, which stays in sight. */
export function withMain(layout: Layout, id: string): Layout {
  const [main] = layout.order;
  const swapped = (each: string): string => (each === id ? main : each === main ? id : each);
  const next = { ...layout, order: layout.order.map(swapped), open: layout.open.map(swapped) };
  return id === main || layout.open.includes(id) ? next : withFoldToggled(next, main);
}

/** To open one too many folds the one that is least wanted, or was opened longest ago. */
export function withFoldToggled(layout: Layout, id: string): Layout {
  const others = layout.open.filter((each) => each !== id);
  const open = layout.open.includes(id) ? others : [id, ...others].slice(0, MOST_OPEN);
  return { ...layout, open };
}

export function withFullToggled(layout: Layout, id: string): Layout {
  return { ...withMain(layout, id), isFull: !layout.isFull };
}

export type Place = 'full' | 'main' | 'open' | 'folded' | 'hidden';

export function placeIn({ order, open, isFull }: Layout, id: string): Place {
  if (id === order[0]) return isFull ? 'full' : 'main';
  if (isFull) return 'hidden';
  return open.includes(id) ? 'open' : 'folded';
}
