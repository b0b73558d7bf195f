import type { InkoutError } from '../../../shared/errors';
import type { Run } from '../run';
import type { ByteWriter, TextSource } from './bytes';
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
}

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
  if (!input.container) await visit(input);
  else await (await import('./archive/visit')).visitArchive(input, visit, onUnreadable, run);
}

/** Writes a gzip or zip file of the same shape, without its comments and extra fields. */
export async function rebuild(
  input: InputFile,
  out: ByteWriter,
  decide: Decider,
  unreadable: UnreadableEntries,
  run: Run,
): Promise<void> {
  await (await import('./archive/rebuild')).rebuildArchive(input, out, decide, unreadable, run);
}
