import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, serve } from './support/built';
import { scratchFolder } from './support/scratch';
import { socketWindow } from './support/socket-window';

/** As npm would install it, but with no registry: each declared dependency is linked, and no other. */
function installPackage() {
  const folder = scratchFolder();
  const packed = execFileSync(
    'npm',
    ['pack', '--json', '--ignore-scripts', '--pack-destination', folder],
    { cwd: ROOT },
  );
  const [{ filename }] = JSON.parse(String(packed).replace(/^[^[]*/, ''));
  execFileSync('tar', ['xzf', filename], { cwd: folder });

  const home = join(folder, 'package');
  const { bin, dependencies } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(home, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(home, 'node_modules', name));
  }
  return join(home, bin.forebay);
}

test('outside the checkout, the package tracks a log, writes a report and serves the demo', async () => {
  const command = installPackage();
  const cwd = scratchFolder();
  const run = (...args) =>
    execFileSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8' });

  const recording = run('simulate', '--out', 'dive', '--seconds', '6', '--no-video').trim();
  expect(run('track', 'wall', recording)).toMatch(/tracking\n$/);
  run('report', 'dive', '--out', 'report.pdf');
  expect(readFileSync(join(cwd, 'report.pdf'), 'latin1')).toMatch(/^%PDF/);

  const { url } = await serve(['--demo'], scratchFolder(), command);
  expect(await (await fetch(url)).text()).toMatch('<title>Forebay');
  const window = await socketWindow(url);
  await expect
    .poll(() => window.state.devices?.map(({ phase }) => phase))
    .toEqual(Array(4).fill('up'));
});
