import asc from 'assemblyscript/asc';
import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { ROOT } from './prepare.js';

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
    .update(FLAGS.join() + asc.version);
  const cached = join(CACHE, `${hash.digest('hex')}.wasm`);
  return readFile(cached).catch(async () => {
    const wasm = await compile(path);
    await mkdir(CACHE, { recursive: true });
    await writeFile(`${cached}.${process.pid}`, wasm);
    await rename(`${cached}.${process.pid}`, cached);
    return wasm;
  });
}

/** @param {string} path */
async function compile(path) {
  let wasm = Buffer.alloc(0);
  const { error, stderr } = await asc.main(
    [relative(ROOT, path), '--baseDir', ROOT, '--outFile', 'out.wasm', ...FLAGS],
    {
      writeFile(_name, content) {
        wasm = Buffer.from(content);
      },
    },
  );
  if (error) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  return wasm;
}
