import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Prior } from './align/adjust';
import { similarityOf, type Link, type Pair, type Tie } from './align/match';
import { neighbours } from './align/neighbours';
import type { JobRunner } from './job-runner';
import { boxOf, type Layer, type Source } from './picture';
import { shiftTo, warped, type Warp } from './warp';

/** Those that cannot be read are listed too, so that they are reported and not passed over. */
const STILL_NAME = /^[^.].*\.(jpe?g|jfif|png|tiff?|webp|avif|gif|bmp|p[bgp]m|hei[cf])$/i;
const NATURAL_ORDER = new Intl.Collator('en', { numeric: true });
/** Stills are first tried against this many that follow them by name. */
const FOLLOWERS = 2;
const REACH_GRAINS = 50;
const GAP_PX = 40;

export interface Joined {
  readonly layers: Layer[];
  /** The names in each set that hangs together, as they lie from left to right. */
  readonly groups: string[][];
  readonly unplaced: { name: string; reason: string }[];
}

export async function stillsIn(folder: string): Promise<string[]> {
  return (await readdir(folder, { withFileTypes: true }))
    .filter((entry) => (entry.isFile() || entry.isSymbolicLink()) && STILL_NAME.test(entry.name))
    .map(({ name }) => name)
    .sort(NATURAL_ORDER.compare);
}

/** Places stills by their content alone. Their evenly lit copies are kept in `work`. */
export async function joinStills(
  runner: JobRunner,
  { folder, names, work }: { folder: string; names: readonly string[]; work: string },
): Promise<Joined> {
  const files = names.map((name, i) => ({ path: join(folder, name), stem: join(work, `${i}`) }));
  const prepared = (
    await runner.share('mosaicStills', files, (stills) => ({ stills }), 0.25)
  ).flat();
  const pictures = prepared.filter((picture) => typeof picture !== 'string');
  const nameOf = (index: number): string => names[prepared.indexOf(pictures[index])];

  const links: Link[] = [];
  const match = async (all: Pair[], until: number): Promise<void> => {
    const found = await runner.share('mosaicMatch', all, (pairs) => ({ pictures, pairs }), until);
    for (const link of found.flat()) links.push(link);
  };
  const pairsWhere = (isTried: (a: number, b: number) => boolean): Pair[] =>
    pictures.flatMap((_, b) =>
      Array.from({ length: b }, (_, a) => ({ a, b })).filter(({ a }) => isTried(a, b)),
    );
  const adjusted = async (until: number): Promise<Layer[]> => {
    const priors = chained(pictures, links).map((place, i) => priorOf(pictures[i], place, i));
    const warps = await runner.run('mosaicAdjust', { priors, links }, until);
    return pictures.map((picture, i) => ({ picture, warp: warps[i] }));
  };

  await match(
    pairsWhere((a, b) => b - a <= FOLLOWERS),
    0.35,
  );
  const legs = chained(pictures, links);
  await match(
    pairsWhere((a, b) => b - a > FOLLOWERS && legs[a].root !== legs[b].root),
    0.6,
  );
  // Knowing roughly where each lies finds the slighter overlaps, which close the loops.
  const roots = chained(pictures, links).map(({ root }) => root);
  const linked = new Set(links.flatMap(({ a, b }) => [`${a} ${b}`, `${b} ${a}`]));
  const near = neighbours(await adjusted(0.62), (_, b) => REACH_GRAINS * pictures[b].grain);
  await match(
    near.filter(({ a, b }) => roots[a] === roots[b] && !linked.has(`${a} ${b}`)),
    0.68,
  );
  const layers = await adjusted(0.7);

  const groups = [...new Set(roots)]
    .map((root) => [...roots.keys()].filter((i) => roots[i] === root))
    .filter((group) => group.length > 1 || names.length === 1);
  const placed = new Set(groups.flat().map(nameOf));
  return {
    layers: sideBySide(groups.map((group) => group.map((i) => layers[i]))),
    groups: groups.map((group) => group.map(nameOf)),
    unplaced: prepared
      .map((picture, i) => ({
        name: names[i],
        reason: typeof picture === 'string' ? picture : 'too little in it matches any other still',
      }))
      .filter(({ name }) => !placed.has(name)),
  };
}

interface Place {
  /** The first still of its group, which stays upright. */
  readonly root: number;
  readonly warp: Warp;
}

/** A first guess: each still hangs from one already placed, by the strongest link there is. */
function chained(pictures: readonly Source[], links: readonly Link[]): Place[] {
  const places = new Map<number, Place>();
  const strongest = [...links].sort((a, b) => b.ties.length - a.ties.length);
  const outward = (): Link | undefined =>
    strongest.find(({ a, b }) => places.has(a) !== places.has(b));
  return pictures.map((_, root) => {
    const place = places.get(root) ?? { root, warp: shiftTo([0, 0]) };
    places.set(root, place);
    for (let link = outward(); link; link = outward()) {
      const [known, next] = places.has(link.a) ? [0, 1] : [1, 0];
      const ends = [link.a, link.b];
      const { warp } = places.get(ends[known]) ?? place;
      const ties = link.ties.map((tie): Tie => [tie[next], warped(warp, tie[known])]);
      places.set(ends[next], { root, warp: similarityOf(ties) });
    }
    return place;
  });
}

function priorOf({ width, height }: Source, { root, warp }: Place, index: number): Prior {
  const sizePx = Math.max(width, height);
  const sigmaPx = root === index ? 1 : sizePx;
  return {
    warp,
    xSigma: sigmaPx,
    ySigma: sigmaPx,
    poseSigma: root === index ? 0.001 : 0.1,
    shapeSigma: 0.01,
    tiltSigma: 0.02 / sizePx,
  };
}

function sideBySide(groups: readonly Layer[][]): Layer[] {
  let edge = 0;
  return groups.flatMap((layers) => {
    const { left, top, right } = boxOf(layers);
    const shift = [0, 0, edge - left, 0, 0, -top, 0, 0];
    edge += Math.ceil(right - left) + GAP_PX;
    return layers.map(({ picture, warp }) => ({
      picture,
      warp: warp.map((term, k) => term + shift[k]),
    }));
  });
}
