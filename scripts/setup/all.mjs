// These modules import only Node's own until the npm packages are installed.
import { ensureElectron } from './electron.mjs';
import { ensurePackages } from './packages.mjs';
import { displayNeeds, ELECTRON_NEEDS, ensureSystem } from './system.mjs';

/** @param {import('./system.mjs').Need[]} [more] */
export async function setUp(more = []) {
  ensureSystem([...ELECTRON_NEEDS, ...more]);
  ensurePackages();
  return ensureElectron();
}

export async function setUpForTests() {
  await setUp(displayNeeds());
}
