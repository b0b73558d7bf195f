import { open, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { toErrorInfo } from '../../shared/errors';
import type { Dropped } from '../../shared/ipc';
import { looksLikeRuleFile, RULE_FILE_SUFFIX } from '../../shared/rule-file';
import type { Grants } from './grants';
import { readRuleFile } from './storage/rule-sets';

const HEAD_BYTES = 4096;
/** Past this many files, only a rule file's own suffix gives it away, so that a drop stays quick. */
const MOST_FILES_TO_OPEN = 100;

/** Sorts what the user handed over into rule files, which are read, and inputs, which are granted. */
export async function takeIn(given: readonly string[], grants: Grants): Promise<Dropped> {
  const dropped: Dropped = { paths: [], ruleSets: [], problems: [] };
  for (const path of given.map((name) => resolve(name))) {
    const named = path.toLowerCase().endsWith(RULE_FILE_SUFFIX);
    if (named || (given.length <= MOST_FILES_TO_OPEN && (await startsLikeRuleFile(path)))) {
      await addRuleFile(dropped, path);
    } else {
      grants.give(path, 'read');
      dropped.paths.push(path);
    }
  }
  return dropped;
}

export async function addRuleFile(dropped: Dropped, path: string): Promise<void> {
  try {
    dropped.ruleSets.push(await readRuleFile(path));
  } catch (error) {
    dropped.problems.push(toErrorInfo(error));
  }
}

/** An attachment in a mail program or a file inside an archive can be dragged, yet has no path. */
export async function takeInDrop(
  items: readonly { name: string; path: string }[],
  grants: Grants,
): Promise<Dropped> {
  const dropped = await takeIn(items.map(({ path }) => path).filter(Boolean), grants);
  for (const { name } of items.filter(({ path }) => !path)) {
    dropped.problems.push({
      code: 'no-path',
      message: `${name} is not a file on this computer yet. If it is in an email or an archive, save it to a folder first, then drop it here.`,
      file: name,
    });
  }
  return dropped;
}

async function startsLikeRuleFile(path: string): Promise<boolean> {
  try {
    // Opening a named pipe would wait for ever.
    if (!(await stat(path)).isFile()) return false;
    const file = await open(path);
    const head = Buffer.alloc(HEAD_BYTES);
    const { bytesRead } = await file.read(head).finally(() => file.close());
    return looksLikeRuleFile(head.subarray(0, bytesRead));
  } catch {
    // The engine will say what is wrong with it.
    return false;
  }
}
