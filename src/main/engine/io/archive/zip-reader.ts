import { isUtf8 } from 'node:buffer';
import { createInflateRaw, inflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';
import { InkoutError } from '../../../../shared/errors';
import {
  bufferReader,
  describeSource,
  readFully,
  type ByteReader,
  type TextSource,
} from '../bytes';
import { crc32 } from './crc32';
import { damagedError, type Limits } from './limits';
import { rangeReader, type RandomAccess } from './random-access';
import { inflatingReader, ZLIB_OPTIONS } from './zlib-streams';
import {
  DEFLATED,
  LOCAL_HEADER,
  STORED,
  UTF8_NAME,
  type EntryHeader,
  type EntryData,
} from './zip-writer';

/** An entry up to this size is unpacked once and then read from memory. */
const SMALL_ENTRY_BYTES = 1024 * 1024;
const DIRECTORY_STEP_BYTES = 128 * 1024;
const UNICODE_PATH_FIELD = 0x7075;

export interface ZipEntry extends EntryHeader, EntryData {
  name: string;
  encrypted: boolean;
  offset: number;
}

export const isFolder = ({ name, size }: ZipEntry): boolean => name.endsWith('/') && size === 0;

/** Gives yauzl its many small reads of the directory out of a few large ones. */
class DirectoryReader extends yauzl.RandomAccessReader {
  private window: Buffer = Buffer.alloc(0);
  private start = 0;

  constructor(private readonly access: RandomAccess) {
    super();
  }

  override read(
    into: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    this.cover(position, length).then(
      (bytes) => done(null, bytes.copy(into, offset)),
      (error: Error) => done(error),
    );
  }

  private async cover(position: number, length: number): Promise<Buffer> {
    if (position < this.start || position + length > this.start + this.window.length) {
      const kept = position >= this.start ? this.window.subarray(position - this.start) : undefined;
      const more = Buffer.allocUnsafe(Math.max(length, DIRECTORY_STEP_BYTES));
      const reader = rangeReader(this.access, position + (kept?.length ?? 0), more.length);
      const added = more.subarray(0, await readFully(reader, more));
      this.window = kept ? Buffer.concat([kept, added]) : added;
      this.start = position;
    }
    return this.window.subarray(position - this.start, position - this.start + length);
  }
}

function toEntry(entry: yauzl.Entry): ZipEntry {
  const { fileNameRaw, extraFields, generalPurposeBitFlag: flags } = entry;
  // macOS and Linux write UTF-8 names without saying so.
  const readAs = isUtf8(fileNameRaw) ? UTF8_NAME : flags;
  const name = yauzl.getFileNameLowLevel(readAs, fileNameRaw, extraFields, false);
  const renamed = extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return {
    name,
    rawName: (renamed ? Buffer.from(name) : fileNameRaw).toString('latin1'),
    nameFlag: renamed ? UTF8_NAME : flags & UTF8_NAME,
    madeBy: entry.versionMadeBy,
    time: entry.lastModFileTime,
    date: entry.lastModFileDate,
    attributes: entry.externalFileAttributes,
    method: entry.compressionMethod,
    crc: entry.crc32,
    size: entry.uncompressedSize,
    packedSize: entry.compressedSize,
    encrypted: entry.isEncrypted(),
    offset: entry.relativeOffsetOfLocalHeader,
  };
}

export async function listEntries(
  zip: TextSource,
  access: RandomAccess,
  limits: Limits,
  breathe: () => Promise<void>,
): Promise<ZipEntry[]> {
  try {
    const options = { decodeStrings: false, validateEntrySizes: false, autoClose: false };
    const reader = new DirectoryReader(access);
    const directory = await yauzl.fromRandomAccessReaderPromise(reader, access.size, options);
    limits.addEntries(directory.entryCount);
    const entries: ZipEntry[] = [];
    for await (const entry of directory.eachEntry()) {
      entries.push(toEntry(entry));
      await breathe();
    }
    return entries;
  } catch (error) {
    if (error instanceof InkoutError) throw error;
    if (/encryption/.test(String(error))) throw encryptedError(zip);
    throw damagedError(zip, 'is damaged, cut short or one part of a split zip');
  }
}

const unreadable = (source: TextSource, cause: string): InkoutError =>
  new InkoutError('damaged', `${describeSource(source)} ${cause}`, { file: source.file });

const encryptedError = (source: TextSource): InkoutError =>
  unreadable(source, 'is encrypted. Unpack it with its password first.');

/** One entry's content. Its length and checksum are checked by the time the end is read. */
export class EntrySource implements TextSource {
  readonly file: string;
  readonly entry: string;
  readonly size: number;
  private start: number | undefined;
  private content: Buffer | undefined;

  constructor(
    zip: TextSource,
    private readonly access: RandomAccess,
    private readonly header: ZipEntry,
    readonly share: number,
  ) {
    this.file = zip.file;
    this.entry = zip.entry === undefined ? header.name : `${zip.entry}/${header.name}`;
    this.size = header.size;
  }

  async open(): Promise<ByteReader> {
    const { encrypted, method, size, packedSize } = this.header;
    if (encrypted) throw encryptedError(this);
    if (method !== STORED && method !== DEFLATED) {
      throw unreadable(this, 'is packed in a way that Inkout cannot read. Unpack it first.');
    }
    if (Math.max(size, packedSize) <= SMALL_ENTRY_BYTES) {
      return bufferReader((this.content ??= await this.unpackWhole()));
    }
    const packed = await this.openPacked();
    if (method === STORED) return this.checked(packed);
    return this.checked(inflatingReader(packed, createInflateRaw(ZLIB_OPTIONS), this));
  }

  /** The bytes as they lie in the zip. */
  async openPacked(): Promise<ByteReader> {
    const { offset, packedSize } = this.header;
    if (this.start === undefined) {
      const local = Buffer.alloc(30);
      await readFully(rangeReader(this.access, offset, local.length), local);
      const start = offset + local.length + local.readUInt16LE(26) + local.readUInt16LE(28);
      const fits = start + packedSize <= this.access.size;
      if (local.readUInt32LE(0) !== LOCAL_HEADER || !fits) throw damagedError(this);
      this.start = start;
    }
    return rangeReader(this.access, this.start, packedSize);
  }

  private async unpackWhole(): Promise<Buffer> {
    const { method, size, packedSize, crc } = this.header;
    let content = Buffer.allocUnsafe(packedSize);
    await readFully(await this.openPacked(), content);
    try {
      const options = { maxOutputLength: size + 1, chunkSize: size + 64 };
      if (method === DEFLATED && packedSize > 0) content = inflateRawSync(content, options);
    } catch {
      throw damagedError(this);
    }
    if (content.length !== size || crc32(content) !== crc) throw damagedError(this);
    return content;
  }

  private checked(reader: ByteReader): ByteReader {
    let crc = 0;
    let length = 0;
    return {
      read: async (into) => {
        const count = await reader.read(into);
        crc = crc32(into.subarray(0, count), crc);
        length += count;
        const wrong = length === this.size ? crc !== this.header.crc : count === 0;
        if (wrong || length > this.size) throw damagedError(this);
        return count;
      },
      close: () => reader.close(),
    };
  }
}
