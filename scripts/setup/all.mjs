// These modules import only Node's own until the npm packages are installed.
import { ensureElectron } from './electron.mjs';
import { ensurePackages } from './packages.mjs';
import { displayNeeds, ELECTRON_NEEDS, ensureSystem, program } from './system.mjs';

/** @param {import('./system.mjs').Need[]} [more] */
export async function setUp(more = []) {
  ensureSystem([...ELECTRON_NEEDS, ...more]);
  ensurePackages();
  return ensureElectron();
}

export async function setUpForTests() {
  // Electron moves files to the trash with gio.
  await setUp([...displayNeeds(), program('gio', 'libglib2.0-bin')]);
}
