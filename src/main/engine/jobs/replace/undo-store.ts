import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InkoutError } from '../../../../shared/errors';
import { blocksOf, type ByteWriter, type TextSource } from '../../io/bytes';
import { attempt, explain, systemCode } from '../../io/errors';
import { commitStaged, createOutput, type OutputFile } from '../../io/output-file';
import { removeQuietly, sweepFolder } from '../../io/temporary';
import type { Run } from '../../run';

const MANIFEST = 'manifest.json';
const VERSION = 1;
const ORIGINAL_NAME = /^[0-9a-f-]+\.original$/;
const OWNER_ONLY = [{ mode: 0o600, uid: -1, gid: -1 }];

/** Goes by content, since copying, syncing or merely opening a file can alter its times. */
export interface UndoEntry {
  path: string;
  /** The name of its original in the undo folder. */
  original: string;
  /** SHA-256 before and after the replacement. */
  before: string;
  after: string;
}

/** The SHA-256 of `source`, which is copied to `out` on the way. */
export async function digestOf(source: TextSource, run: Run, out?: ByteWriter): Promise<string> {
  const hash = createHash('sha256');
  const buffer = Buffer.allocUnsafe(Math.min(run.bufferSize, (source.size ?? Infinity) + 1));
  for await (const block of blocksOf(source, buffer)) {
    hash.update(block);
    await out?.write(block);
    await run.breathe();
  }
  return hash.digest('hex');
}

function isEntry(value: Partial<UndoEntry> | null): value is UndoEntry {
  const texts = [value?.path, value?.original, value?.before, value?.after];
  return (
    texts.every((text) => typeof text === 'string') && ORIGINAL_NAME.test(`${value?.original}`)
  );
}

/** The private folder with the originals of the last replacement, and their list. */
export class UndoStore {
  constructor(
    private readonly folder: string,
    private readonly run: Run,
  ) {}

  pathOf(name: string): string {
    return join(this.folder, name);
  }

  prepare(): void {
    attempt(this.folder, 'write', () => mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
  }

  create(name: string): Promise<OutputFile> {
    return createOutput(this.pathOf(name), { like: OWNER_ONLY }, this.run);
  }

  read(): UndoEntry[] {
    const file = this.pathOf(MANIFEST);
    try {
      const { version, files } = JSON.parse(readFileSync(file, 'utf8')) ?? {};
      if (version === VERSION && Array.isArray(files) && files.every(isEntry)) return files;
    } catch (error) {
      if (systemCode(error) === 'ENOENT') return [];
      if (!(error instanceof SyntaxError)) throw explain(error, file, 'read');
    }
    const message = `The list of originals, ${file}, is damaged or from a newer Inkout. Nothing was restored.`;
    throw new InkoutError('undo-unreadable', message, { file });
  }

  async write(files: readonly UndoEntry[]): Promise<void> {
    if (files.length === 0) return removeQuietly(this.pathOf(MANIFEST));
    const output = await this.create(MANIFEST);
    try {
      output.write(Buffer.from(JSON.stringify({ version: VERSION, files })));
      await commitStaged(await output.stage());
    } finally {
      output.discard();
    }
  }

  /** Removes every original but these. */
  keepOnly(entries: readonly UndoEntry[]): void {
    const kept = new Set(entries.map(({ original }) => original));
    sweepFolder(this.folder, this.run);
    for (const name of attempt(this.folder, 'read', () => readdirSync(this.folder))) {
      if (ORIGINAL_NAME.test(name) && !kept.has(name)) removeQuietly(this.pathOf(name));
    }
  }
}
