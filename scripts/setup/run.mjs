import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');

/** @param {string[]} names */
export const inRoot = (...names) => join(ROOT, ...names);

export const isRootUser = process.getuid?.() === 0;

/** A failure whose message says what to do, so it is printed without a stack. */
export class SetupError extends Error {}

/**
 * Runs a program in the project's root and shows its output.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (status !== 0) {
    throw new SetupError(`Failed: ${[program, ...args].join(' ')}${error ? ` (${error})` : ''}`);
  }
}

/**
 * On Windows `npm` is a batch file, which only a shell starts. Its script needs none.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) run(process.execPath, [script, ...args], options);
  else run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** @param {() => Promise<void>} steps */
export async function script(steps) {
  try {
    await steps();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
