import { createHash } from 'node:crypto';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InkoutError, toErrorInfo } from '../../../shared/errors';
import type { RuleSet } from '../../../shared/ipc';
import type { ErrorInfo } from '../../../shared/result';
import { parseRuleFile, RULE_FILE_SUFFIX, serializeRuleFile } from '../../../shared/rule-file';
import { formatBytes } from '../../../shared/wording';
import { asFileName, isTaken } from '../output-names';
import { fileError, writeWhole } from './files';

const LARGEST_RULE_FILE = 100_000_000;

export async function readRuleFile(path: string): Promise<RuleSet> {
  const unreadable = (error: unknown): never => {
    throw fileError('read', path, error);
  };
  const info = await stat(path).catch(unreadable);
  if (!info.isFile() || info.size > LARGEST_RULE_FILE) {
    const message = `${path} is not a rule file: those are plain files of at most ${formatBytes(LARGEST_RULE_FILE)}. Choose a file that was exported from Saved rules.`;
    throw new InkoutError('bad-rules', message, { file: path });
  }
  return parseRuleFile(await readFile(path).catch(unreadable), path);
}

/** Saved rule sets: a folder of ordinary rule files, each known by the name inside it. */
export class RuleSetStore {
  constructor(private readonly folder: string) {}

  async list(): Promise<{ sets: RuleSet[]; problems: ErrorInfo[] }> {
    const { files, problems } = await this.readAll();
    const sets = [...files.values()];
    sets.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    return { sets, problems };
  }

  async save(set: RuleSet): Promise<void> {
    const [existing] = await this.filesOf(set.name);
    writeWhole(existing ?? (await this.newPath(set.name)), serializeRuleFile(set));
  }

  async delete(name: string): Promise<void> {
    for (const path of await this.filesOf(name)) await rm(path, { force: true });
  }

  /** Never that of a broken or newer file, which is not ours to replace. */
  private async newPath(name: string): Promise<string> {
    for (let attempt = 0; ; attempt++) {
      const mark = createHash('sha256').update(`${attempt} ${name}`).digest('hex').slice(0, 8);
      const path = join(this.folder, `${asFileName(name)} ${mark}${RULE_FILE_SUFFIX}`);
      if (!(await isTaken(path))) return path;
    }
  }

  private async filesOf(name: string): Promise<string[]> {
    const { files } = await this.readAll();
    return [...files].filter(([, set]) => set.name === name).map(([path]) => path);
  }

  private async readAll(): Promise<{ files: Map<string, RuleSet>; problems: ErrorInfo[] }> {
    const files = new Map<string, RuleSet>();
    const problems: ErrorInfo[] = [];
    const names = await readdir(this.folder).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT')
        problems.push(toErrorInfo(fileError('read', this.folder, error)));
      return [];
    });
    for (const name of names.filter((name) => name.endsWith('.json')).sort()) {
      const path = join(this.folder, name);
      await readRuleFile(path).then(
        (set) => files.set(path, set),
        (error) => problems.push(toErrorInfo(error)),
      );
    }
    return { files, problems };
  }
}
