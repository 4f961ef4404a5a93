import { join } from 'node:path';
import { build, install, ROOT, run } from './prepare.js';

install();
build();

// Bundled as the product is, because a test runner's module loader slows hot loops down.
const [vite, { assemblyScript }] = await Promise.all([
  import('vite'),
  import('./assembly-script.js'),
]);
await vite.build({
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  plugins: [assemblyScript()],
  resolve: { alias: { vitest: join(ROOT, 'test/bench/lifetime.ts') } },
  build: { ssr: 'test/bench/table.ts', outDir: 'out/bench', assetsDir: '', target: 'node20' },
});
run(process.execPath, ['--expose-gc', join(ROOT, 'out/bench/table.js'), ...process.argv.slice(2)]);
