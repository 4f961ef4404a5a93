import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeImage } from '../../../native-bridge/video/images';
import { forebay } from '../../support/built';
import { scratchFolder } from '../../support/scratch';
import { socketWindow } from '../../support/socket-window';
import { filmFile, numberOf, RATE_HZ } from '../../support/video';
import { openConsole } from '../console';

test("among B-frames, a paused replay, a finding's still and its time are all of one picture", async () => {
  const home = scratchFolder();
  const folder = join(home, 'inspections', 'Greys');
  const { path } = await filmFile('film.mp4', { bFrames: 3, keyEvery: 250 });
  expect(forebay('import', path, '--out', folder).stderr).toMatch('No face could be followed');
  const ui = await openConsole([], home);
  const remote = await socketWindow(ui.url);
  const [file] = readdirSync(join(folder, 'dives'));
  await remote.ask('review.openRecording', { inspection: 'Greys', file });
  await remote.ask('review.play', { isPaused: true });
  await ui.click('Review');
  const shown = async () => {
    const rgb = await ui.page
      .getByRole('img', { name: 'Picture from Camera' })
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(80, 80, 1, 1).data]);
    return numberOf({ rgb: rgb.slice(0, 3) });
  };

  // The pictures come as 0 4 2 1 3 8 6 5 7 12 10 9 11. Each of these has one that is not yet due.
  for (const [i, [turn, number]] of [
    [13, 12],
    [6, 6],
    [9, 8],
  ].entries()) {
    await remote.ask('review.seek', { timeS: (turn + 0.1) / RATE_HZ });
    await expect.poll(shown).toBe(number);
    await remote.ask('findings.mark', { stage: 'replay' });
    await expect.poll(() => remote.state.findings[i]?.still).toBeDefined();
    const { timeS, still } = remote.state.findings[i];
    expect(timeS * RATE_HZ).toBeCloseTo(number);
    expect(numberOf(await decodeImage(readFileSync(join(folder, 'stills', still.file))))).toBe(
      number,
    );
  }
});
