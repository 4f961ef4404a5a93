/** Each state has a mark and a word as well as a colour. */
export interface Status {
  readonly mark: string;
  readonly word: string;
  readonly tone: 'good' | 'warning' | 'danger' | 'quiet';
}

export const STATUSES = {
  tracking: { mark: '●', word: 'Tracking', tone: 'good' },
  coasting: { mark: '◐', word: 'Coasting', tone: 'warning' },
  searching: { mark: '○', word: 'Searching', tone: 'quiet' },
  lost: { mark: '✕', word: 'Lost', tone: 'danger' },
  stale: { mark: '✕', word: 'Stale', tone: 'danger' },
} as const satisfies Record<string, Status>;
