import { spawn, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** Built by `npm run build:engine`. */
export const CLI = resolve('out/engine/cli.cjs');

interface Options {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Runs the built command line to its end. `json` parses standard output. */
export function inkout(args: string[], { cwd, input = '', env }: Options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Starts it, for a test that interferes while it runs. */
export function startInkout(args: string[], { cwd, env }: Omit<Options, 'input'> = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<{ status: number | null; signal: string | null } & typeof output>(
    (done) => child.on('close', (status, signal) => done({ status, signal, ...output })),
  );
  return { child, ended };
}
