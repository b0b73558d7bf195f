import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
// @ts-expect-error The package has no typings.
import createDeb from 'electron-installer-debian';
import { parse } from 'yaml';
import { inRoot } from '../setup/run.mjs';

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
  const { packagePaths } = await createDeb({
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
    // Electron does not start without it, though the installer's own list only recommends it.
    depends: ['libasound2t64 | libasound2'],
    compression: testWarning ? 'gzip' : 'xz',
  });
  return packagePaths[0];
}
