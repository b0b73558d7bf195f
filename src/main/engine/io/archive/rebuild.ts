import { InkoutError } from '../../../../shared/errors';
import type { Run } from '../../run';
import { blocksOf, type ByteWriter, type TextSource } from '../bytes';
import type { Decider, Producer, UnreadableEntries } from '../containers';
import { hasCode } from '../errors';
import type { InputFile } from '../input-file';
import { Unpacker, type OpenZip } from './unpack';
import { isFolder } from './zip-reader';
import { STORED, ZipWriter } from './zip-writer';
import { gzipInto, ZLIB_OPTIONS } from './zlib-streams';

const NO_DATA = { method: STORED, crc: 0, size: 0, packedSize: 0 };

export async function rebuildArchive(
  input: InputFile,
  out: ByteWriter,
  decide: Decider,
  { policy, onUnreadable, onFolder }: UnreadableEntries,
  run: Run,
): Promise<void> {
  const unpacker = new Unpacker(input, run);
  const copyBuffer = Buffer.allocUnsafe(ZLIB_OPTIONS.chunkSize);

  const copyOf =
    (source: Pick<TextSource, 'open'>): Producer =>
    async (into) => {
      for await (const block of blocksOf(source, copyBuffer)) {
        await into.write(block);
        await run.breathe();
      }
    };

  /** Nothing is written until the producer is called, so a damaged entry can still be left out. */
  async function plan(source: TextSource, level: number): ReturnType<Decider> {
    const found = await unpacker.unpack(source, level);
    if (found.kind === 'leaf') return decide(source);
    if (found.kind === 'zip') return (into) => writeZip(found, into, level).finally(found.close);
    const inner = await plan(found.content, level + 1);
    if (inner === 'omit') return inner;
    // Packed afresh even when unchanged: the old header can hold a name and a comment.
    const produce = inner === 'copy' ? copyOf(found.content) : inner;
    return (into) => gzipInto(into, produce);
  }

  async function writeZip(zip: OpenZip, into: ByteWriter, level: number): Promise<void> {
    const writer = new ZipWriter(into);
    for (const entry of zip.entries) {
      await run.breathe();
      if (isFolder(entry)) {
        onFolder?.(zip.sourceOf(entry).entry);
        await writer.addPacked(entry, NO_DATA);
        continue;
      }
      const source = zip.sourceOf(entry);
      const decision = await plan(source, level + 1).catch((error: unknown) => {
        if (policy === 'fail' || !hasCode(error, 'damaged')) throw error;
        onUnreadable(source.entry, error);
        return 'omit' as const;
      });
      if (decision === 'copy') {
        await writer.addPacked(entry, entry, copyOf({ open: () => source.openPacked() }));
      } else if (decision !== 'omit') {
        await writer.add(entry, entry.size, decision);
      }
    }
    await writer.finish();
  }

  const decision = await plan(input, 0);
  if (decision === 'omit') {
    const message = `${input.path} holds no text. Unpack it and export the data as text or CSV.`;
    throw new InkoutError('not-text', message, { file: input.path });
  }
  await (decision === 'copy' ? copyOf(input) : decision)(out);
}
