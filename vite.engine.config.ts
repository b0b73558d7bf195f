import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { plainFs } from './scripts/plain-fs-plugin.mjs';

/** Embeds the compiled kernel, so the engine needs no file beside its own code. */
export function embedKernel(): Plugin {
  return {
    name: 'embed-kernel',
    resolveId: (id) => (id === 'virtual:kernel' ? '\0kernel' : undefined),
    load: (id) =>
      id === '\0kernel'
        ? `export default '${readFileSync('out/kernel.wasm').toString('base64')}'`
        : undefined,
  };
}

const executableCli: Plugin = {
  name: 'executable-cli',
  writeBundle: ({ dir }) => chmodSync(`${dir}/cli.cjs`, 0o755),
};

const entries = {
  cli: 'src/main/cli/main.ts',
  worker: 'src/main/worker.ts',
  thread: 'src/main/engine/threads/thread.ts',
};

export default defineConfig({
  plugins: [embedKernel(), plainFs(), executableCli],
  define: { THREAD_ENTRY: 'require("node:path").join(__dirname, "thread.cjs")' },
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/engine',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    rolldownOptions: {
      input: Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path))),
      // CommonJS starts faster than ES modules on Node 20.
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
});
