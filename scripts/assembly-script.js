import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './prepare.js';

/** Run as a program, because its typings, once imported, redeclare JavaScript's own globals. */
const COMPILER = join(ROOT, 'node_modules/assemblyscript');
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
const CACHE = join(ROOT, 'node_modules/.cache/forebay-wasm');

/**
 * Compiles `import kernels from './x.as.ts?wasm'` to that file's WebAssembly, in base 64.
 * Each such file stands alone, and imports nothing.
 * @returns {import('vite').Plugin}
 */
export function assemblyScript() {
  return {
    name: 'assembly-script',
    enforce: 'pre',
    load: {
      filter: { id: /\.as\.ts\?wasm$/ },
      async handler(id) {
        const wasm = await compiled(id.slice(0, -'?wasm'.length));
        return `export default '${wasm.toString('base64')}';`;
      },
    },
  };
}

/** @param {string} path */
async function compiled(path) {
  const hash = createHash('sha256')
    .update(await readFile(path))
    .update(await readFile(join(COMPILER, 'package.json')))
    .update(FLAGS.join());
  const cached = join(CACHE, `${hash.digest('hex')}.wasm`);
  if (!existsSync(cached)) {
    const unfinished = `${cached}.${crypto.randomUUID()}.wasm`;
    const args = [relative(ROOT, path), '--outFile', unfinished, ...FLAGS];
    await mkdir(CACHE, { recursive: true });
    await promisify(execFile)(process.execPath, [join(COMPILER, 'bin/asc.js'), ...args], {
      cwd: ROOT,
    });
    await rename(unfinished, cached);
  }
  return readFile(cached);
}
