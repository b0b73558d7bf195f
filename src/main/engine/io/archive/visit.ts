import type { Run } from '../../run';
import type { TextSource } from '../bytes';
import type { OnUnreadable, Visitor } from '../containers';
import { hasCode } from '../errors';
import type { InputFile } from '../input-file';
import { Unpacker } from './unpack';
import { isFolder } from './zip-reader';

export async function visitArchive(
  input: InputFile,
  visit: Visitor,
  onUnreadable: OnUnreadable,
  run: Run,
): Promise<void> {
  const unpacker = new Unpacker(input, run);

  async function descend(source: TextSource, level: number): Promise<unknown> {
    const found = await unpacker.unpack(source, level);
    if (found.kind === 'leaf') return visit(source);
    if (found.kind === 'gzip') return descend(found.content, level + 1);
    try {
      for (const entry of found.entries) {
        if (isFolder(entry)) continue;
        await run.breathe();
        const content = found.sourceOf(entry);
        try {
          if ((await descend(content, level + 1)) === 'stop') return 'stop';
        } catch (error) {
          if (!hasCode(error, 'damaged')) throw error;
          onUnreadable(content.entry, error);
        }
      }
    } finally {
      found.close();
    }
  }

  await descend(input, 0);
}
