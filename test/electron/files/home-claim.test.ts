import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimHome } from '../../../electron/files/home-claim';
import { serve } from '../../support/built';
import { scratchFile, scratchFolder } from '../../support/scratch';

test('a second console on one home is refused, and one after a crash is not', async () => {
  const home = scratchFolder();
  const first = await serve([], home);
  await expect(serve([], home)).rejects.toThrow(
    `another Forebay (process ${first.server.pid}) is using ${home}`,
  );

  first.server.kill('SIGKILL');
  await first.exited;
  const next = await serve([], home);
  expect(readdirSync(home)).toEqual([`.in-use-by-${next.server.pid}`]);
});

test('a claim from before the computer started is void, whoever has its number now', async () => {
  const home = scratchFolder();
  const claim = join(home, `.in-use-by-${process.ppid}`);
  writeFileSync(claim, '');
  await expect(claimHome(home)).rejects.toThrow(`delete ${claim}`);
  utimesSync(claim, 1, 1);
  await claimHome(home);
  expect(readdirSync(home)).toEqual([`.in-use-by-${process.pid}`]);
});

test('a home that cannot be written does not stop the console', async () => {
  await expect(claimHome(join(scratchFile(''), 'home'))).resolves.toBeUndefined();
});
