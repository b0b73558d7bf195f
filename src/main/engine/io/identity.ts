import { realpathSync, statSync, type Stats } from 'node:fs';
import { stampFrom } from '../../../shared/stamp';

/** The status of what `path` leads to, or nothing if that cannot be had. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Equal for one file under any name or link; nothing if it is missing. */
export function identityOf(path: string, stats = statsOf(path)): string | undefined {
  if (!stats) return undefined;
  if (stats.ino > 0 && Number.isSafeInteger(stats.ino)) return `${stats.dev}:${stats.ino}`;
  try {
    // Some network drives number no file, and Windows uses more digits than a number holds.
    if (stats.ino === 0) return realpathSync.native(path);
    return `${stats.dev}:${statSync(path, { bigint: true }).ino}`;
  } catch {
    return undefined;
  }
}

/** Differs once the file has been changed or replaced; nothing if it is missing. */
export function stampOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && stampFrom(stats);
}
