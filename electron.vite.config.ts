import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { resolve } from 'node:path';
import { assemblyScript } from './scripts/assembly-script.js';
import { clientPage } from './scripts/client-page.js';

// The oldest shell the console is proved on is Electron 25: Node 18, Chromium 114, CommonJS only.
const NODE_TARGET = 'node18';
const COMMON_JS = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const;

export default defineConfig({
  main: {
    plugins: [assemblyScript(), clientPage()],
    build: {
      target: NODE_TARGET,
      rolldownOptions: {
        input: {
          desktop: resolve('electron/main/desktop.ts'),
          forebay: resolve('electron/cli/forebay.ts'),
          worker: resolve('electron/catalogue/worker.ts'),
          video: resolve('native-bridge/video/child.ts'),
          launcher: resolve('native-bridge/processes/launcher-main.ts'),
        },
        output: COMMON_JS,
        // Compiling the kernels is most of a first build, and no cause for a warning.
        checks: { bundlerTimings: false },
      },
    },
  },
  preload: {
    build: {
      target: NODE_TARGET,
      rolldownOptions: {
        input: { bridge: resolve('electron/preload/bridge.ts') },
        output: COMMON_JS,
      },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [vue()],
    build: {
      target: 'chrome114',
      minify: true,
      // The content security policy allows no data: URLs.
      assetsInlineLimit: 0,
      // It loads from the disk or loopback, where one large script costs nothing.
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: resolve('renderer/index.html'), checks: { bundlerTimings: false } },
    },
  },
});
