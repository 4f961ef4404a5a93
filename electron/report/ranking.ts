import { PRIORITIES, type Finding } from '../contract/finding';
import { gradeRank } from '../derived/grades';
import type { Evidence } from './evidence';

const urgencyOf = ({ priority }: Finding): number =>
  priority ? PRIORITIES.length - PRIORITIES.indexOf(priority) : 0;

/** By the engineer's grade, and within a grade by priority. */
export function worstFirst({ findings, text: { grades } }: Evidence): Finding[] {
  return [...findings].sort(
    (a, b) =>
      gradeRank(grades, b.grade) - gradeRank(grades, a.grade) || urgencyOf(b) - urgencyOf(a),
  );
}

/** Those with an action or a priority: by priority, and within a priority by grade. */
export function mostUrgentFirst(evidence: Evidence): Finding[] {
  return worstFirst(evidence)
    .filter(({ action = '', priority }) => action.trim() !== '' || priority !== undefined)
    .sort((a, b) => urgencyOf(b) - urgencyOf(a));
}
