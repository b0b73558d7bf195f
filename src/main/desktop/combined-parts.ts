import { unlink } from 'node:fs/promises';
import { toErrorInfo } from '../../shared/errors';
import type { RemovalOutcome } from '../../shared/ipc';
import type { ErrorInfo, ResultOf } from '../../shared/result';
import { stampNow } from './grants';
import { fileError } from './storage/files';

const changed = (file: string, consequence: string): ErrorInfo => ({
  code: 'changed',
  message: `${file} has changed or moved since the files were combined, so ${consequence}.`,
  file,
});

/** The parts that the last combine read back from its output: the only files the app may remove. */
export class CombinedParts {
  private last?: { output: string; outputStamp: string; parts: Map<string, string> };

  constructor(private readonly trash: (path: string) => Promise<void>) {}

  forget(): void {
    this.last = undefined;
  }

  remember({ output, verified }: ResultOf<'combine'>): void {
    const outputStamp = stampNow(output);
    const parts = new Map(verified.map(({ path, stamp }) => [path, stamp]));
    this.last = outputStamp === undefined ? undefined : { output, outputStamp, parts };
  }

  async remove(how: 'trash' | 'permanently'): Promise<RemovalOutcome> {
    const outcome: RemovalOutcome = { removed: [], noTrash: [], failures: [] };
    if (!this.last) return outcome;
    const { output, outputStamp, parts } = this.last;
    if (stampNow(output) !== outputStamp) {
      return { ...outcome, failures: [changed(output, 'its parts were kept')] };
    }
    // All are judged first: removing one part can take away the target of another that is a link.
    const unchanged: string[] = [];
    for (const [path, stamp] of parts) {
      if (stampNow(path) === stamp) unchanged.push(path);
      else outcome.failures.push(changed(path, 'it was kept'));
    }
    for (const path of unchanged) {
      try {
        await (how === 'trash' ? this.trash(path) : unlink(path));
        outcome.removed.push(path);
        parts.delete(path);
      } catch (error) {
        if (how === 'trash') outcome.noTrash.push(path);
        else outcome.failures.push(toErrorInfo(fileError('deleted', path, error)));
      }
    }
    return outcome;
  }
}
