import type { InkoutError } from '../../../shared/errors';
import type { Run } from '../run';
import type { ByteWriter, TextSource } from './bytes';
import { hasCode } from './errors';
import type { InputFile } from './input-file';

// The code for archives loads only when one turns up.

/** Resolving to `'stop'` ends the visit. */
export type Visitor = (source: TextSource) => Promise<unknown>;
export type OnUnreadable = (entry: string, error: InkoutError) => void;
export type Producer = (out: ByteWriter) => Promise<void>;
/** Reads the source through first, so that damage is known before any of it is written. */
export type Decider = (source: TextSource) => Promise<Producer | 'copy' | 'omit'>;

export interface UnreadableEntries {
  policy: 'omit' | 'fail';
  onUnreadable: OnUnreadable;
  /** A folder has no content to decide on, but its name is written. */
  onFolder?(entry: string): void;
}

/** An archive that is overwritten while it is read looks damaged, but is not. */
const blameChange =
  (input: InputFile) =>
  (error: unknown): never => {
    if (hasCode(error, 'damaged')) input.assertUnchanged();
    throw error;
  };

/**
 * Visits the file itself, or each would-be text in it at any depth. Readers throw the code
 * `damaged` for corrupt data and `too-large` past a limit. A zip entry that is damaged or
 * encrypted goes to `onUnreadable`, and the visit goes on.
 */
export async function visitTexts(
  input: InputFile,
  visit: Visitor,
  onUnreadable: OnUnreadable,
  run: Run,
): Promise<void> {
  if (!input.container) return void (await visit(input));
  const { visitArchive } = await import('./archive/visit');
  await visitArchive(input, visit, onUnreadable, run).catch(blameChange(input));
}

/** Writes a gzip or zip file of the same shape, without its comments and extra fields. */
export async function rebuild(
  input: InputFile,
  out: ByteWriter,
  decide: Decider,
  unreadable: UnreadableEntries,
  run: Run,
): Promise<void> {
  const { rebuildArchive } = await import('./archive/rebuild');
  await rebuildArchive(input, out, decide, unreadable, run).catch(blameChange(input));
}
