import type { ClockMatch } from '../../contract/footage';
import { clamp } from '../../geometry/plane';

/**
 * How much likelier an offset makes two records than if they had nothing to do with each other, as
 * a logarithm. The offset is what the second's clock reads when the first's reads zero.
 */
export type Evidence = (offsetS: number) => number;

export type Found = Pick<ClockMatch, 'offsetS' | 'sigmaS' | 'grade'>;

/** Less than a quarter of the quickest wobble that is matched. */
const COARSE_STEP_S = 0.2;
const FINE_STEP_S = 0.01;
/** How sharp a peak is, is judged this far to either side. */
const SIDE_S = 0.1;
const CANDIDATES = 4;
/** Peaks closer together than this are one answer. */
const SAME_PEAK_S = 1;
/** Records of different dives come to about this, at the best of some thousands of offsets. */
const CHANCE_EVIDENCE = 15;
/** A firm match leads the next best by this much, and by this share of its own evidence. */
const FIRM_LEAD = { evidence: 8, share: 0.25 };

export function searchOffset(evidenceAt: Evidence, fromS: number, toS: number): Found {
  const [best, ...others] = peaksOf(evidenceAt, fromS, toS, COARSE_STEP_S)
    .slice(0, CANDIDATES)
    .map(({ offsetS }) => sharpen(evidenceAt, offsetS, COARSE_STEP_S))
    .map((peak) => ({ ...peak, evidence: evidenceAt(peak.offsetS) }))
    .sort((a, b) => b.evidence - a.evidence);
  const { offsetS, sigmaS, evidence } = best;
  const rival = others.find((other) => Math.abs(other.offsetS - offsetS) > SAME_PEAK_S);
  const lead = evidence - Math.max(0, rival?.evidence ?? 0);
  if (evidence < CHANCE_EVIDENCE && lead < FIRM_LEAD.evidence) return { offsetS, grade: 'none' };
  const isFirm =
    evidence >= CHANCE_EVIDENCE && lead >= Math.max(FIRM_LEAD.evidence, FIRM_LEAD.share * evidence);
  return { offsetS, sigmaS, grade: isFirm ? 'firm' : 'weak' };
}

/** The peak that is near an offset. A log-likelihood falls by a half at one sigma from it. */
function sharpen(
  evidenceAt: Evidence,
  nearS: number,
  reachS: number,
): { offsetS: number; sigmaS: number } {
  const [{ offsetS, evidence }] = peaksOf(evidenceAt, nearS - reachS, nearS + reachS, FINE_STEP_S);
  const fall = 2 * evidence - evidenceAt(offsetS - SIDE_S) - evidenceAt(offsetS + SIDE_S);
  const sigmaS = fall > 0 ? SIDE_S / Math.sqrt(fall) : SAME_PEAK_S;
  return { offsetS, sigmaS: clamp(sigmaS, FINE_STEP_S, SAME_PEAK_S) };
}

/** The highest first. There is always one, if only at an end. */
function peaksOf(
  evidenceAt: Evidence,
  fromS: number,
  toS: number,
  stepS: number,
): { offsetS: number; evidence: number }[] {
  const first = Math.round(fromS / stepS);
  const all = Array.from({ length: Math.round(toS / stepS) - first + 1 }, (_, i) => {
    const offsetS = (first + i) * stepS;
    return { offsetS, evidence: evidenceAt(offsetS) };
  });
  const at = (i: number): number => (i >= 0 && i < all.length ? all[i].evidence : -Infinity);
  return all
    .filter(({ evidence }, i) => evidence > at(i - 1) && evidence >= at(i + 1))
    .sort((a, b) => b.evidence - a.evidence);
}
