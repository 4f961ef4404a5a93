import { computed } from 'vue';
import { labelOf } from '../../electron/contract/finding';
import { findingsOn } from '../pilot/marked';
import { state } from '../topside/connection';

export interface ReplayEvent {
  readonly timeS: number;
  /** So that its tone never shows by colour alone. A finding's is its label. */
  readonly mark: string;
  readonly tone?: string;
  readonly text: string;
  readonly finding?: number;
}

const MARKS = { info: '●', warning: '▲', danger: '✕' } as const;
/** A seek shows what came before its time, and a finding's picture is at its very time. */
const JUST_AFTER_S = 1e-3;

export const overview = computed(() =>
  state.overview.phase === 'done' ? state.overview.result : undefined,
);

/** The findings, alarms and changes of mode of the recording being replayed, in order. */
export const events = computed((): ReplayEvent[] =>
  [
    ...findingsOn('replay').map((finding) => ({
      timeS: finding.timeS + JUST_AFTER_S,
      mark: labelOf(finding),
      text: [finding.type, finding.notes].filter(Boolean).join(': ') || 'Finding',
      finding: finding.number,
    })),
    ...(overview.value?.events ?? []).map(({ timeS, level, text }) => ({
      timeS,
      mark: MARKS[level],
      tone: level,
      text,
    })),
  ].sort((a, b) => a.timeS - b.timeS),
);
