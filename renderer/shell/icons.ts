/** Each is one stroked path, on a square of 24. */
export const ICONS = {
  sun: 'M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4M17.6 17.6L19 19M5 19l1.4-1.4M17.6 6.4L19 5',
  moon: 'M20 14.5A8.5 8.5 0 1 1 9.5 4A7 7 0 0 0 20 14.5Z',
  swap: 'M20 8H5l4-4M4 16h15l-4 4',
  expand: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  shrink: 'M9 4v5H4m16 0h-5V4m0 16v-5h5M4 15h5v5',
  up: 'M6 15l6-6l6 6',
  down: 'M6 9l6 6l6-6',
  left: 'M15 6l-6 6l6 6',
  right: 'M9 6l6 6l-6 6',
  close: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  play: 'M7 4.5v15L19 12Z',
  pause: 'M8 5v14m8-14v14',
  dive: 'M2 6q2.5-3 5 0t5 0t5 0t5 0M12 11v10m-4-4l4 4l4-4',
  film: 'M3 5h18v14H3ZM7.5 5v14m9-14v14M3 12h4.5m9 0H21',
  dam: 'M12 20V4h3.5L22 20ZM2 9q1.25-1.5 2.5 0t2.5 0t2.5 0M2 14q1.25-1.5 2.5 0t2.5 0t2.5 0M2 20h10',
  pencil: 'M4 20l1-4.5L16.5 4L20 7.5L8.5 19ZM14 6.5l3.5 3.5',
  archive: 'M3 4h18v5H3ZM5 9v11h14V9m-9 4h4',
  restore: 'M3 4h18v5H3ZM5 9v11h14V9m-7 8v-5m-2.5 2.5L12 12l2.5 2.5',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13m-8 4v5m4-5v5',
  undo: 'M9 5L4 10l5 5M4 10h11a5 5 0 0 1 0 10h-3',
} as const;

export type IconName = keyof typeof ICONS;
