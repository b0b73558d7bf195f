export interface ByteReader {
  /** Fills some of `into` and returns how much; 0 only at the end. */
  read(into: Uint8Array): number | Promise<number>;
  close(): void;
}

export interface ByteWriter {
  /** `bytes` may be reused once this has returned or its promise has settled. */
  write(bytes: Uint8Array): void | Promise<void>;
}

/** One stream of would-be text: a plain file, the content of a .gz, or an entry of a zip. */
export interface TextSource {
  /** The file on disk. */
  file: string;
  /** The path inside `file` when that is a zip, with nested archives joined by `/`. */
  entry?: string;
  /** Reads from the first byte. It can be called again, and also while another reader is open. */
  open(): ByteReader | Promise<ByteReader>;
}

export function describeSource({ file, entry }: Pick<TextSource, 'file' | 'entry'>): string {
  return entry === undefined ? file : `${entry} in ${file}`;
}
