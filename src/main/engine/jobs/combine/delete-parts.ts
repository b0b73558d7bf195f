import { unlinkSync } from 'node:fs';
import { toErrorInfo } from '../../../../shared/errors';
import type { Warning } from '../../../../shared/result';
import { hasCode, retryBusy } from '../../io/errors';
import { stampOf } from '../../io/identity';
import type { Part } from './parts';

/** Deletes the parts that still are as they were verified. It is past cancelling. */
export async function deleteParts(
  parts: readonly Part[],
): Promise<{ deleted: string[]; warnings: Warning[] }> {
  // Deleting one name of a file alters the stamp of its others, so all go on one check.
  const byFile = new Map<string, Part[]>();
  for (const part of parts) {
    const key = part.identity ?? part.path;
    byFile.set(key, [...(byFile.get(key) ?? []), part]);
  }
  const deleted: string[] = [];
  const warnings: Warning[] = [];
  const keep = (file: string, message: string): unknown =>
    warnings.push({ code: 'not-deleted', message, file });

  for (const names of byFile.values()) {
    const unchanged = names.filter(({ path, stamp }) => stampOf(path) === stamp);
    for (const part of names) {
      const { path } = part;
      if (!unchanged.includes(part)) {
        keep(path, `${path} has changed since it was combined, so it was not deleted.`);
        continue;
      }
      try {
        await retryBusy(path, 'delete', () => unlinkSync(path));
        deleted.push(path);
      } catch (error) {
        // Gone already, under another spelling of its path.
        if (!hasCode(error, 'not-found')) keep(path, toErrorInfo(error).message);
      }
    }
  }
  return { deleted, warnings };
}
