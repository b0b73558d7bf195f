import { basename, relative } from 'node:path';
import type { Warning } from '../../../../shared/result';
import type { Rule } from '../../../../shared/rule';
import type { Hit, LeftoverChecker } from '../../leftovers/checker';
import { Tier } from '../../leftovers/rank';
import type { Drafts } from './drafts';

export interface NameFindings {
  warnings: Warning[];
  /** By file: neither its name nor its copy's holds a removed value. */
  namesClear: boolean[];
  /** By rule: what a report would show of it holds one. */
  holdsRemoved: boolean[];
}

/** What a report shows of a rule. */
function shownTexts(rule: Rule): string[] {
  if (rule.kind === 'between') return [rule.start, rule.end, rule.replacement];
  if (rule.kind === 'line') return [rule.start, rule.replacement];
  return rule.kind === 'field' ? [rule.name, rule.replacement] : [rule.replacement];
}

/** Looks for removed values in the names of files, folders and zip entries, and in the rules. */
export async function checkNames(
  checker: LeftoverChecker,
  drafts: Drafts,
  outputFolder: string | undefined,
  rules: readonly Rule[],
  isIgnored: (hit: Hit) => boolean,
): Promise<NameFindings> {
  const isTelling = (hit: Hit): boolean => hit.tier !== Tier.Ordinary;
  const needsLook = async (name: string): Promise<boolean> =>
    (await checker.searchName(name)).some((hit) => isTelling(hit) && !isIgnored(hit));
  const holdsAny = async (texts: string[]): Promise<boolean> =>
    checker.droppedCount > 0 || (await checker.searchName(texts.join('\n'))).some(isTelling);

  const found: NameFindings = { warnings: [], namesClear: [], holdsRemoved: [] };
  for (const [index, { path, target = '' }] of drafts.items.entries()) {
    const value = drafts.values[index];
    // Nothing was learnt from a file that failed, so nothing can be said of its name.
    const isWritten = value !== undefined && !('error' in value);
    found.namesClear.push(isWritten && !(await holdsAny([basename(path), basename(target)])));
    if (!isWritten) continue;
    if (
      await needsLook(
        outputFolder === undefined ? basename(target) : relative(outputFolder, target),
      )
    ) {
      const message = `The name of ${target} holds a removed value. Rename it before you send it.`;
      found.warnings.push({ code: 'name-leftover', message, file: target });
    }
    const { texts, folders } = value.findings;
    for (const entry of [...folders, ...texts.flatMap((text) => text.entry ?? [])]) {
      if (!(await needsLook(entry))) continue;
      const message = `The name of an entry in ${target} holds a removed value. Rename it in the zip before you send it.`;
      found.warnings.push({ code: 'name-leftover', message, file: target, entry });
    }
  }
  for (const rule of rules) found.holdsRemoved.push(await holdsAny(shownTexts(rule)));
  return found;
}
