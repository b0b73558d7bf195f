import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InkoutError } from '../../../shared/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'it is no longer there',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission, or another program has it open',
  EBUSY: 'another program has it open',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder',
};

export function fileError(
  action: 'read' | 'saved' | 'deleted',
  file: string,
  error: unknown,
): InkoutError {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? `the system refused (${code})`;
  const message = `${file} could not be ${action}: ${cause}. Put that right and try again.`;
  return new InkoutError('file-access', message, { file });
}

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
}

/** Writes a small private file, whole or not at all. Synchronous, so that it also works on exit. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const temporary = join(dirname(path), `.inkout-${randomUUID()}.tmp`);
  try {
    makePrivateFolder(dirname(path));
    try {
      writeFileSync(temporary, content, { mode: 0o600, flag: 'wx', flush: true });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (error) {
    throw fileError('saved', path, error);
  }
}
