import type { Measured } from '../contract/place';
import type { Site } from '../contract/site';
import { Face } from '../geometry/face';

/** The part of the face between two joints: a monolith, a slab or a bay. */
export interface Block {
  /** Such as "Monolith J3–J4". */
  readonly name: string;
  readonly fromStationM: number;
  readonly toStationM: number;
}

const BLOCK_NOUNS = { monolith: 'Monolith', slab: 'Slab', bay: 'Bay' } as const;

/** Owners often name a joint for the blocks on its two sides, as in "3/4". */
const sidesOf = (joint?: string): string[] =>
  /^(?:J\s*)?(\w+)\s*\/\s*(\w+)$/i.exec(joint ?? '')?.slice(1) ?? [];

function nameBetween([earlier, before, after, later]: (string | undefined)[]): string {
  const [behind, ahead] = [sidesOf(before), sidesOf(after)];
  if (before === undefined)
    return (
      ahead.find((side) => later !== undefined && !sidesOf(later).includes(side)) ??
      `before ${after}`
    );
  if (after === undefined)
    return (
      behind.find((side) => earlier !== undefined && !sidesOf(earlier).includes(side)) ??
      `after ${before}`
    );
  return behind.find((side) => ahead.includes(side)) ?? `${before}–${after}`;
}

/** By rising station. There are none without joints. */
export function blocksOf(site: Site): Block[] {
  const { fromStationM, toStationM } = new Face(site).extent;
  const joints = [...site.joints].sort((a, b) => a.stationM - b.stationM);
  if (joints.length === 0) return [];
  const names = [undefined, undefined, ...joints.map(({ name }) => name)];
  const edges = [-Infinity, ...joints.map(({ stationM }) => stationM), Infinity];
  return edges
    .slice(1)
    .map((endM, i) => ({
      name: `${BLOCK_NOUNS[site.blockKind ?? 'monolith']} ${nameBetween(names.slice(i, i + 4))}`,
      fromStationM: Math.max(fromStationM, edges[i]),
      toStationM: Math.min(toStationM, endM),
    }))
    .filter((block) => block.fromStationM < block.toStationM);
}

/** The block that a station is in, then any other within two sigma. Undefined if it is in none. */
export function blockText(
  site: Site | undefined,
  station: Measured | undefined,
): string | undefined {
  if (!site || !station) return undefined;
  const missM = ({ fromStationM, toStationM }: Block): number =>
    Math.max(fromStationM - station.valueM, station.valueM - toStationM);
  const names = blocksOf(site)
    .filter((block) => missM(block) <= 2 * station.sigmaM)
    .sort((a, b) => missM(a) - missM(b))
    .map(({ name }) => name);
  return names.length > 1 ? `${names[0]}, or ${names.slice(1).join(' or ')}` : names.at(0);
}
