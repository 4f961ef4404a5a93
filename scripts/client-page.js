import vue from '@vitejs/plugin-vue';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './prepare.js';

const ID = /^virtual:client-page$/;
const RESOLVED_ID = '\0client-page';

/**
 * Compiles `import { script, style } from 'virtual:client-page'` to the text of the client
 * package's page: one plain script and one style sheet, which need no other file.
 * @returns {import('vite').Plugin}
 */
export function clientPage() {
  return {
    name: 'client-page',
    resolveId: { filter: { id: ID }, handler: () => RESOLVED_ID },
    async load(id) {
      if (id !== RESOLVED_ID) return undefined;
      return Object.entries(await built())
        .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};`)
        .join('\n');
    },
  };
}

async function built() {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    root: ROOT,
    plugins: [vue({ features: { optionsAPI: false } })],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      // A client's browser may be some years old.
      target: ['chrome92', 'firefox90', 'safari15.4'],
      lib: {
        entry: join(ROOT, 'renderer/report/deliverables/page/main.ts'),
        formats: ['iife'],
        name: 'page',
      },
      // The page takes constants from the contract, and none of its schemas.
      rolldownOptions: {
        treeshake: { manualPureFunctions: ['z'] },
        checks: { bundlerTimings: false },
      },
    },
  });
  const files = [result].flat().flatMap((each) => ('output' in each ? each.output : []));
  return {
    script: files.map((file) => (file.type === 'chunk' ? file.code : '')).join(''),
    style: files.map((file) => (file.type === 'asset' ? String(file.source) : '')).join(''),
  };
}
