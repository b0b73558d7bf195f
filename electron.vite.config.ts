import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { plainFs } from './scripts/plain-fs-plugin.mjs';

/** The licences of the bundled libraries ask that their notices go with them. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' };

/** Everything is bundled, so a package needs no node_modules. Targets suit Electron 33 and later. */
const nodeBuild = (input: string) => ({
  target: 'node20',
  externalizeDeps: false,
  license,
  rolldownOptions: { input, output: { format: 'cjs' as const, entryFileNames: 'index.cjs' } },
});

export default defineConfig({
  main: { plugins: [plainFs()], build: nodeBuild('src/main/desktop/main.ts') },
  preload: { build: nodeBuild('src/main/preload.ts') },
  renderer: {
    root: 'src/renderer',
    plugins: [svelte({ configFile: false })],
    build: {
      target: 'chrome130',
      minify: true,
      assetsInlineLimit: 0,
      license,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  },
});
