import { Command, type ParseOptionsResult } from 'commander';
import {
  dryRunOption,
  encodingOption,
  threadsOption,
  usageError,
  type CommandDefinition,
  type ReadingOptions,
} from '../options';
import { isTerminal, writeLines } from '../terminal';

interface Options extends ReadingOptions {
  dryRun?: boolean;
}

/**
 * Takes "-->" or "- item" as text. What could be a mistyped option still needs "--" before it,
 * since taking it for FIND would change files in a way nobody asked for.
 */
class TextCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    // No argument can hold a NUL, so it is safe as a disguise.
    const disguised = args.map((arg) => (/^-(?!-$|-?[a-z])/i.test(arg) ? `\0${arg}` : arg));
    const { operands, unknown } = super.parseOptions(disguised);
    return { operands: operands.map((arg) => arg.replace('\0', '')), unknown };
  }
}

export function replaceCommand(): CommandDefinition {
  const command = new TextCommand('replace')
    .summary('replace exact text in many files, in place')
    .description(
      'Replaces exact text in place. Put -- before FIND when it or WITH looks like an option.',
    )
    .argument('<find>', 'the text to find; letter case counts')
    .argument('<with>', 'its replacement, which may be empty')
    .argument('[files...]', 'without any, one name per line is read from standard input')
    .addOption(dryRunOption())
    .addOption(encodingOption())
    .addOption(threadsOption());

  return {
    command,
    async run(session) {
      const { encoding, dryRun, threads } = command.opts<Options>();
      const [find = '', replacement = '', ...files] = command.args;
      if (find === '') throw usageError('FIND is empty. Give the text to look for.');
      const paths = files.length > 0 ? files : await readNames();
      const result = await session.run({
        kind: 'replace',
        inputs: paths.map((path) => ({ path, encoding })),
        find,
        replacement,
        folders: 'skip',
        dryRun,
        threads,
      });
      return { result };
    },
  };
}

async function readNames(): Promise<string[]> {
  if (isTerminal('stdin')) {
    const key = process.platform === 'win32' ? 'Ctrl-Z' : 'Ctrl-D';
    writeLines('stderr', [`Type one file name per line, then press ${key}.`]);
  }
  const { buffer } = await import('node:stream/consumers');
  const names = decodeUnicode(await buffer(process.stdin)).split(/\r\n|\n|\r/);
  if (names.at(-1) === '') names.pop();
  if (names.some((name) => name.includes('\0'))) {
    throw usageError('The names on standard input hold a NUL. Give one name per line.');
  }
  const empty = names.indexOf('');
  if (empty >= 0) {
    throw usageError(
      `Line ${empty + 1} of standard input is an empty file name. Nothing was changed.`,
    );
  }
  return names;
}

/** Windows PowerShell writes lists as UTF-16, where a line break has a zero byte beside it. */
function decodeUnicode(bytes: Buffer): string {
  const [first, second] = bytes;
  const hasLittleEndianBreak =
    bytes.length % 2 === 0 && bytes.at(-2) === 0x0a && bytes.at(-1) === 0;
  const isLittleEndian =
    (first === 0xff && second === 0xfe) || second === 0 || hasLittleEndianBreak;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (isBigEndian) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}
