import { Readable, type Transform } from 'node:stream';
import { createGzip } from 'node:zlib';
import { InkoutError } from '../../../../shared/errors';
import type { ByteReader, ByteWriter, TextSource } from '../bytes';
import type { Producer } from '../containers';
import { damagedError } from './limits';

/** Each step is a trip to another thread, so the default of 16 KB is several times slower. */
export const ZLIB_OPTIONS = { chunkSize: 256 * 1024 };
const PACKED_STEP_BYTES = 64 * 1024;

/** Reads `packed` through an inflating stream. Corrupt data is blamed on `source`. */
export function inflatingReader(
  packed: ByteReader,
  inflater: Transform,
  source: TextSource,
): ByteReader {
  let closed = false;
  async function* packedBlocks(): AsyncGenerator<Buffer> {
    while (!closed) {
      const block = Buffer.allocUnsafe(PACKED_STEP_BYTES);
      const count = await packed.read(block);
      if (count === 0) return;
      yield block.subarray(0, count);
    }
  }
  const feed = Readable.from(packedBlocks(), { highWaterMark: 1 });
  feed.on('error', (error) => inflater.destroy(error)).pipe(inflater);
  // The iterator rethrows it; without a listener an error before the first read ends the process.
  inflater.on('error', () => {});
  const blocks: AsyncIterator<Buffer> = inflater[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);

  return {
    async read(into) {
      while (rest.length === 0) {
        const next = await blocks.next().catch((error: unknown) => {
          throw error instanceof InkoutError ? error : damagedError(source);
        });
        if (next.done) return 0;
        rest = next.value;
      }
      const count = rest.copy(into);
      rest = rest.subarray(count);
      return count;
    },
    close() {
      closed = true;
      feed.destroy();
      inflater.destroy();
      packed.close();
    },
  };
}

/** Sends what `produce` writes through a deflating stream, which works while it makes more. */
export async function deflateInto(
  out: ByteWriter,
  deflater: Transform,
  produce: Producer,
): Promise<void> {
  const drained = (async () => {
    for await (const block of deflater) await out.write(block as Buffer);
  })();
  let failure: { error: unknown } | undefined;
  let wake = (): void => {};
  const settled = drained.catch((error: unknown) => {
    failure = { error };
    wake();
  });
  let previous: Promise<void> | undefined;
  try {
    await produce({
      async write(bytes) {
        const copy = Buffer.from(bytes);
        await previous;
        // A write that was cut off ends before the reason is known.
        if (deflater.destroyed) await settled;
        if (failure) throw failure.error;
        previous = new Promise((resolve) => deflater.write(copy, (wake = () => resolve())));
      },
    });
    deflater.end();
    await drained;
  } finally {
    deflater.destroy();
    await settled;
  }
}

export const gzipInto = (out: ByteWriter, produce: Producer): Promise<void> =>
  deflateInto(out, createGzip(ZLIB_OPTIONS), produce);
