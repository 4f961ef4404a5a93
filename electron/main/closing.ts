import { app, dialog, type BrowserWindow } from 'electron';
import type { Topside } from '../topside/topside';

const CONFIRM_WITHIN_S = 5;
const WHILE_ARMED =
  'The vehicle is armed. Disarm it before you quit, or close the window again within ' +
  `${CONFIRM_WITHIN_S} s to leave it to its own failsafes.`;
const QUESTIONS = {
  dive: {
    message: 'End the dive and quit?',
    detail: 'The recording and the findings are kept.',
  },
  unsaved: {
    message: 'Quit, and lose what the disk has not taken?',
    detail: 'Part of a recording is only in memory. Stay, and make room or save it elsewhere.',
  },
} as const;

/** The system's own order to quit, as at a shutdown, is obeyed without a question. */
export function askBeforeClosing(window: BrowserWindow, topside: Topside): void {
  let phase: 'open' | 'warned' | 'asking' | 'closing' = 'open';
  app.on('before-quit', () => (phase = 'closing'));

  /** By an alarm, because a dialog would take the keyboard from the pilot. */
  function warn(): void {
    phase = 'warned';
    topside.warn('closing', WHILE_ARMED);
    setTimeout(() => {
      if (phase === 'warned') phase = 'open';
      topside.warn('closing', undefined);
    }, CONFIRM_WITHIN_S * 1000);
  }

  /** Never the synchronous dialog, which would stop this process recording. */
  async function ask(question: keyof typeof QUESTIONS): Promise<void> {
    phase = 'asking';
    const { response } = await dialog.showMessageBox(window, {
      ...QUESTIONS[question],
      type: 'warning',
      buttons: ['Stay', 'Quit'],
      defaultId: 0,
      cancelId: 0,
    });
    if (response === 1) app.quit();
    else phase = 'open';
  }

  window.on('close', (event) => {
    const { unfinished } = topside;
    if (!unfinished || phase === 'closing' || (phase === 'warned' && unfinished === 'armed'))
      return;
    event.preventDefault();
    if (phase === 'asking') return;
    if (unfinished === 'armed') warn();
    else void ask(unfinished);
  });
}
