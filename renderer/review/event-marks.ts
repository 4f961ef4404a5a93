/** So that an event's level never shows by colour alone. */
export const EVENT_MARKS = { info: '●', warning: '▲', danger: '✕' } as const;
