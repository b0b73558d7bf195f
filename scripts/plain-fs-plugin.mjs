/**
 * Electron's `fs` takes every file named *.asar for a folder. This gives the bundle the unpatched
 * one, while `require` still finds the bundle's own chunks inside the app's archive.
 * @returns {import('vite').Plugin}
 */
export function plainFs() {
  // A bundled library may declare a `process` of its own further down.
  const fs = 'require(globalThis.process.versions.electron ? "original-fs" : "node:fs")';
  return {
    name: 'plain-fs',
    renderChunk: (code) =>
      code.replace(/\brequire\((["'])(?:node:)?fs(\/promises)?\1\)/g, (_all, _quote, promises) =>
        promises ? `${fs}.promises` : fs,
      ),
  };
}
