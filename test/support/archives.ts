import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import yazl from 'yazl';

/** A zip made by a library that the engine does not use. Names ending in `/` are folders. */
export function zipOf(entries: Record<string, string | Uint8Array>, options = {}): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(entries)) {
    if (name.endsWith('/')) zip.addEmptyDirectory(name);
    else zip.addBuffer(Buffer.from(content), name, options);
  }
  zip.end(options as yazl.EndOptions);
  return buffer(zip.outputStream);
}

/** The entries in order, with lengths and checksums checked. */
export async function unzip(bytes: Buffer): Promise<Record<string, Buffer>> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const entries: Record<string, Buffer> = {};
  for await (const entry of zip.eachEntry()) {
    const content = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(content) !== entry.crc32) throw new Error(`Wrong checksum for ${entry.fileName}`);
    entries[entry.fileName] = content;
  }
  return entries;
}

export async function unzipText(bytes: Buffer): Promise<Record<string, string>> {
  const entries = Object.entries(await unzip(bytes));
  return Object.fromEntries(entries.map(([name, content]) => [name, content.toString()]));
}
