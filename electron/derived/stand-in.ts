import type { Inspection } from '../contract/inspection';
import { flatWall } from '../contract/site';
import { isStandIn } from './footage-site';

/**
 * What takes the place of a dam that was not described: the long flat wall that a dive starts with,
 * or the one that an import draws round its footage. Undefined for a real site, and for none.
 */
export function standInOf({
  site,
  dives = [],
}: Pick<Inspection, 'site' | 'dives'>): 'flat wall' | 'round footage' | undefined {
  if (!site) return undefined;
  if (dives.some(({ footage }) => footage && isStandIn(site, footage))) return 'round footage';
  const usual = flatWall(0);
  const isUsual =
    site.stretches.length === 1 &&
    site.stretches[0].lengthM === usual.stretches[0].lengthM &&
    site.crestM - site.toeM === usual.crestM - usual.toeM;
  return isUsual ? 'flat wall' : undefined;
}
