import { dirname } from 'node:path';
import { toErrorInfo } from '../../../../shared/errors';
import { changedError } from '../../io/errors';
import { stampOf } from '../../io/identity';
import { commitStaged, flushFolder, renameStaged } from '../../io/output-file';
import { discardReplaced, type Replaced } from './replace-task';
import type { UndoEntry, UndoStore } from './undo-store';

const RENAMES_AT_ONCE = 4;

function fail(result: Replaced, error: unknown): void {
  discardReplaced(result);
  result.staged = result.kept = undefined;
  result.error = toErrorInfo(error);
}

/**
 * Puts rewritten files in place as they arrive. A file's original is on disk and on the undo list
 * before the file is touched, so Undo works after a crash at any point.
 */
export class Committer {
  private waiting: Replaced[] = [];
  private working: Promise<void> = Promise.resolve();
  private readonly listed: Replaced[] = [];
  private readonly folders = new Set<string>();

  constructor(private readonly undo: UndoStore | undefined) {}

  /** A failure is noted in the result concerned. */
  add(results: readonly Replaced[]): void {
    this.waiting.push(...results.filter(({ staged }) => staged));
    this.working = this.working.then(() => this.commit(this.waiting.splice(0)));
  }

  async finish(): Promise<void> {
    await this.working;
    await Promise.all([...this.folders].map(flushFolder));
    if (!this.undo || this.listed.length === 0) return;
    const entries = this.entries();
    // The list on disk may stay too long: Undo passes over a file that was never changed.
    if (entries.length < this.listed.length) await this.undo.write(entries).catch(() => {});
    this.undo.keepOnly(entries);
  }

  private entries(): UndoEntry[] {
    return this.listed.flatMap(({ kept }) => kept?.entry ?? []);
  }

  private async commit(results: Replaced[]): Promise<void> {
    if (this.undo && results.length > 0) await this.list(results, this.undo);
    // A few at a time, so that each file is checked right before it is replaced.
    const queue = results.values();
    const renameNext = async (): Promise<void> => {
      for (const result of queue) {
        await this.rename(result).catch((error: unknown) => fail(result, error));
      }
    };
    await Promise.all(Array.from({ length: RENAMES_AT_ONCE }, renameNext));
  }

  private async list(results: Replaced[], undo: UndoStore): Promise<void> {
    await Promise.all(
      results.map(async (result) => {
        this.listed.push(result);
        if (!result.kept) return;
        await commitStaged(result.kept.staged).catch((error: unknown) => fail(result, error));
      }),
    );
    await undo.write(this.entries()).catch((error: unknown) => {
      for (const result of results) fail(result, error);
    });
  }

  private async rename({ staged, stamp }: Replaced): Promise<void> {
    if (!staged) return;
    await renameStaged(staged, () => {
      if (stampOf(staged.target) !== stamp) throw changedError(staged.target);
    });
    this.folders.add(dirname(staged.temporary));
  }
}
