import { mkdirSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InkoutError } from '../../../../shared/errors';
import { attempt } from '../../io/errors';
import { identityOf, statsOf } from '../../io/identity';
import { checkTarget } from '../../io/output-file';
import type { Walked } from '../../io/walk';

/** The output of each file. Refuses before anything is written. */
export function chooseTargets(
  { files }: Walked,
  output: string,
  isFolder: boolean,
  overwrite: boolean,
): string[] {
  if (!isFolder) checkTarget(output);
  else if (statsOf(output)?.isDirectory() === false) {
    const message = `${output} is a file, but several inputs need a folder. Name a folder instead.`;
    throw new InkoutError('not-a-folder', message, { file: output });
  }
  const inputs = new Map(files.map(({ path }) => [identityOf(path), path]));
  return files.map(({ relative }) => {
    const target = isFolder ? join(output, relative) : output;
    const identity = identityOf(target);
    if (identity === undefined) return target;
    const input = inputs.get(identity);
    if (input !== undefined) {
      const message = `The copy would replace the original, ${input}. Choose another name or folder for it.`;
      throw new InkoutError('same-file', message, { file: target });
    }
    if (overwrite) return target;
    throw new InkoutError('exists', `${target} already exists. Choose another name.`, {
      file: target,
    });
  });
}

/** Makes the targets' folders. Returns a function that removes those which stayed empty. */
export function makeFolders(targets: readonly string[]): () => void {
  const made: string[] = [];
  const make = (folder: string): void => {
    if (statsOf(folder) || dirname(folder) === folder) return;
    make(dirname(folder));
    attempt(folder, 'write', () => mkdirSync(folder));
    made.unshift(folder);
  };
  const removeEmpty = (): void => {
    for (const folder of made) {
      try {
        rmdirSync(folder);
      } catch {
        // It holds an output.
      }
    }
  };
  try {
    new Set(targets.map((target) => dirname(target))).forEach(make);
  } catch (error) {
    removeEmpty();
    throw error;
  }
  return removeEmpty;
}
