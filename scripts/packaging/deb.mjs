import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
// @ts-expect-error The package has no typings.
import debian from 'electron-installer-debian';
import { parse } from 'yaml';
import { inRoot } from '../setup/run.mjs';

const DEPENDS = [
  'libgtk-3-0t64 | libgtk-3-0',
  'libasound2t64 | libasound2',
  'libnss3',
  'libgbm1',
  // For the trash, and for "Show in folder".
  'libglib2.0-bin',
  'xdg-utils',
];

/** @param {string} name */
const read = (name) => readFileSync(inRoot(name), 'utf8');

/**
 * @param {string} unpacked The app's folder, with its fuses already set.
 * @param {string} [testWarning] Marks the package as a test build.
 * @returns {Promise<string>} The package's path.
 */
export async function buildDeb(unpacked, testWarning) {
  const { linux } = parse(read('electron-builder.yml'));
  const { version, description } = JSON.parse(read('package.json'));
  copyFileSync(inRoot('LICENSE'), join(unpacked, 'LICENSE'));
  const installer = new debian.Installer({
    src: unpacked,
    dest: inRoot('dist'),
    name: linux.executableName,
    bin: linux.executableName,
    arch: process.arch === 'x64' ? 'amd64' : process.arch,
    // In Debian's order a tilde comes first, so the real release upgrades a test build.
    version: version.replace('-', '~') + (testWarning ? '~testbuild' : ''),
    productName: testWarning ? 'Inkout (test build)' : 'Inkout',
    genericName: 'Redaction tool',
    productDescription: testWarning ?? description,
    icon: { scalable: inRoot('assets', 'icon.svg') },
    categories: [linux.category],
    mimeType: linux.mimeTypes,
    compression: testWarning ? 'gzip' : 'xz',
    rename: (/** @type {string} */ folder, /** @type {string} */ name) => join(folder, name),
    logger: () => {},
  });
  await installer.generateDefaults();
  await installer.generateOptions();
  // Its own lists can only be added to, and would pull in much of KDE for the trash.
  Object.assign(installer.options, { depends: DEPENDS, recommends: [], suggests: [] });
  await installer.createStagingDir();
  await installer.createContents();
  await installer.createPackage();
  await installer.movePackage();
  return installer.options.packagePaths[0];
}
