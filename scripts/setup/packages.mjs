import { existsSync, readFileSync } from 'node:fs';
import { inRoot, npm, SetupError } from './run.mjs';

/** Installs the locked npm packages, unless they are all there already. */
export function ensurePackages() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new SetupError(`Building Inkout needs Node 20.19 or later; this is ${process.version}.`);
  }
  if (lockedPackagesInstalled()) return;
  console.log('Installing npm packages...');
  npm(['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error']);
}

function lockedPackagesInstalled() {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = JSON.parse(readFileSync(inRoot('package-lock.json'), 'utf8')).packages;
  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === '' || optional) return true;
    const manifest = inRoot(folder, 'package.json');
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version;
  });
}
