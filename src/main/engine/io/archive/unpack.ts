import { createGunzip } from 'node:zlib';
import type { Run } from '../../run';
import { readHead, type ByteReader, type TextSource } from '../bytes';
import { hasCode } from '../errors';
import type { InputFile } from '../input-file';
import { packingOf, recognise, type Container } from '../signatures';
import { Limits } from './limits';
import { SeekableStream, type RandomAccess } from './random-access';
import { EntrySource, listEntries, type ZipEntry } from './zip-reader';
import { inflatingReader, ZLIB_OPTIONS } from './zlib-streams';

/** Entries that make a zip a document: Office, OpenDocument and EPUB, Apple's iWork. */
const DOCUMENT_PARTS =
  /^(\[Content_Types\]\.xml|xl\/workbook\.(xml|bin)|word\/document\.xml|mimetype|Index\/Document\.iwa)$/;

export interface OpenZip {
  kind: 'zip';
  entries: ZipEntry[];
  sourceOf(entry: ZipEntry): EntrySource;
  close(): void;
}

/** What a source turns out to be. A `leaf` is text, or a binary for `sniff` to name. */
export type Unpacked = { kind: 'leaf' } | { kind: 'gzip'; content: TextSource } | OpenZip;

/** Opens the layers of one file on disk. */
export class Unpacker {
  private readonly limits: Limits;

  constructor(
    private readonly input: InputFile,
    private readonly run: Run,
  ) {
    this.limits = new Limits(input);
  }

  /** `level` is how many archives lie around `source`. */
  async unpack(source: TextSource, level: number): Promise<Unpacked> {
    const packing = packingOf(await readHead(source, 4));
    if (!packing) return { kind: 'leaf' };
    this.limits.enterLevel(level);
    if (packing === 'zip') return this.openZip(source, level);
    const content = this.gunzipped(source);
    const head = await readHead(content, 512);
    return !packingOf(head) && recognise(head, '') ? { kind: 'leaf' } : { kind: 'gzip', content };
  }

  private gunzipped(packed: TextSource): TextSource {
    let counted = 0;
    const open = async (): Promise<ByteReader> => {
      const inflater = createGunzip(ZLIB_OPTIONS);
      const reader = inflatingReader(await packed.open(), inflater, packed);
      let length = 0;
      return {
        read: async (into) => {
          const count = await reader.read(into);
          length += count;
          this.limits.checkRatio(length, inflater.bytesWritten);
          // It is read several times, but counts once.
          if (length > counted) this.limits.addBytes(length - counted);
          counted = Math.max(counted, length);
          return count;
        },
        close: () => reader.close(),
      };
    };
    return { file: packed.file, entry: packed.entry, share: packed.share, open };
  }

  private async openZip(zip: TextSource, level: number): Promise<Unpacked> {
    const stream = level > 0 ? await SeekableStream.over(zip, this.limits, this.run) : undefined;
    const access: RandomAccess = stream ?? this.input;
    const close = (): void => stream?.close();
    try {
      const entries = await listEntries(zip, access, this.limits, () => this.run.breathe());
      if (entries.some(({ name }) => DOCUMENT_PARTS.test(name))) {
        close();
        return { kind: 'leaf' };
      }
      this.limits.addBytes(sum(entries.map(({ size }) => size)), level === 0);
      const packedBytes = sum(entries.map(({ packedSize }) => packedSize)) || 1;
      const sourceOf = (entry: ZipEntry): EntrySource =>
        new EntrySource(zip, access, entry, ((zip.share ?? 0) * entry.packedSize) / packedBytes);
      return { kind: 'zip', entries, sourceOf, close };
    } catch (error) {
      close();
      throw error;
    }
  }
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** An archive that is damaged or too large still counts: reading it then says what is wrong. */
export async function containerOf(input: InputFile, run: Run): Promise<Container | undefined> {
  try {
    const { kind } = await new Unpacker(input, run).unpack(input, 0);
    return kind === 'leaf' ? undefined : kind;
  } catch (error) {
    if (!hasCode(error, 'damaged') && !hasCode(error, 'too-large')) throw error;
    return packingOf(input.head);
  }
}
