import { lstatSync, readdirSync, readFileSync, readlinkSync, unlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { Run } from '../run';
import { systemCode } from './errors';

/** The name says which machine and process made it, so a later run knows when it is abandoned. */
const TEMPORARY_NAME = /^\.inkout-([0-9a-f]{8})-(\d{1,10})-[0-9a-f]{8}\.tmp$/;
/** Another machine's processes cannot be asked, so its files go by age. */
const ABANDONED_AFTER_MS = 7 * 24 * 60 * 60 * 1000;

const hex = (value: number): string => (value >>> 0).toString(16).padStart(8, '0');
const sweptFolders = new WeakMap<Run, Set<string>>();
let machine: string | undefined;

function unlessFailing<Value>(operation: () => Value): Value | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}

/** Containers can share a host name and a folder, yet not see each other's processes. */
function thisMachine(): string {
  if (machine) return machine;
  const name = hostname() + (unlessFailing(() => readlinkSync('/proc/self/ns/pid')) ?? '');
  return (machine = hex(Buffer.from(name).reduce((hash, byte) => Math.imul(hash, 31) + byte, 7)));
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) !== 'ESRCH';
  }
  // A killed process still answers until its parent has collected it.
  return !/\) Z /.test(unlessFailing(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? '');
}

export const isTemporaryName = (name: string): boolean => TEMPORARY_NAME.test(name);

export function removeQuietly(path: string): void {
  unlessFailing(() => unlinkSync(path));
}

/** Removes what crashed runs left in `folder`. Each run looks only once. */
export function sweepFolder(folder: string, run: Run): void {
  const swept = sweptFolders.get(run) ?? new Set();
  if (swept.has(folder)) return;
  sweptFolders.set(run, swept.add(folder));
  for (const name of unlessFailing(() => readdirSync(folder)) ?? []) {
    const [, maker, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (!maker) continue;
    const path = join(folder, name);
    const stats = unlessFailing(() => lstatSync(path));
    if (!stats?.isFile()) continue;
    const abandoned =
      maker === thisMachine()
        ? !isRunning(Number(pid))
        : Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS;
    if (abandoned) removeQuietly(path);
  }
}

/** A fresh name in `folder`, already reported to the supervisor. */
export function nameTemporary(folder: string, run: Run): string {
  sweepFolder(folder, run);
  const name = `.inkout-${thisMachine()}-${process.pid}-${hex(Math.random() * 2 ** 32)}.tmp`;
  const path = join(folder, name);
  run.hooks.onTemporary?.(path);
  return path;
}
