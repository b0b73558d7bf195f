import { fstatSync } from 'node:fs';
import { EXIT } from './exit';

/** Control characters, line separators and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** File names and excerpts must not be able to steer the terminal or forge a line. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);

export type StreamName = 'stdout' | 'stderr';
const watched = new Set<StreamName>();

/** Node's own `isatty` loads its whole network module, which files and pipes can do without. */
export function isTerminal(name: StreamName | 'stdin'): boolean {
  // Windows can start a program with no such stream at all.
  if (process.platform === 'win32') return process[name].isTTY === true;
  const stats = fstatSync(['stdin', 'stdout', 'stderr'].indexOf(name));
  return stats.isCharacterDevice() && process[name].isTTY === true;
}

export function writeRaw(name: StreamName, text: string): void {
  if (!watched.has(name)) {
    watched.add(name);
    process[name].on('error', ({ code, message }: NodeJS.ErrnoException) => {
      // A reader that has seen enough, such as `head`, is no failure.
      if (name === 'stderr' || code === 'EPIPE' || code === 'EOF') return;
      writeLines('stderr', [`inkout: error: The result could not be printed: ${message}`]);
      process.exitCode = EXIT.failed;
    });
  }
  process[name].write(text);
}

export function writeLines(name: StreamName, lines: readonly string[]): void {
  if (lines.length > 0) writeRaw(name, `${lines.map(printable).join('\n')}\n`);
}

/** One line. The escapes that `printable` makes are JSON's own. */
export function writeJson(value: unknown): void {
  writeLines('stdout', [JSON.stringify(value)]);
}
