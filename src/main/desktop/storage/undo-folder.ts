import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';

const manifestSchema = z.object({ version: z.literal(1), files: z.array(z.unknown()) });

/** Where the engine keeps the originals of the last find and replace. */
export class UndoFolder {
  constructor(readonly path: string) {}

  async count(): Promise<number> {
    try {
      const text = await readFile(join(this.path, 'manifest.json'), 'utf8');
      return manifestSchema.parse(JSON.parse(text)).files.length;
    } catch {
      return 0;
    }
  }

  discard(): Promise<void> {
    return rm(this.path, { recursive: true, force: true, maxRetries: 3 });
  }
}
