import { join } from 'node:path';
import { app } from 'electron';

/** The path of one of the app's own files. In a package it lies inside the asar archive. */
export const bundledPath = (...names: string[]): string => join(app.getAppPath(), ...names);

/** An imported `fs` cannot see into the archive: the build swaps it for the unpatched one. */
export const readBundled = (...names: string[]): Promise<Buffer<ArrayBuffer>> =>
  process.getBuiltinModule('node:fs').promises.readFile(bundledPath(...names));
