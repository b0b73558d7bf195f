import { Command } from 'commander';
import type { UnclosedPolicy } from '../../../shared/constants';
import {
  dryRunOption,
  encodingOption,
  noNestOption,
  once,
  requireOutput,
  threadsOption,
  unclosedOption,
  type CommandDefinition,
  type ReadingOptions,
} from '../options';

interface Options extends ReadingOptions {
  input: string;
  output?: string;
  start: string;
  end: string;
  with?: string;
  nest: boolean;
  unclosed: UnclosedPolicy;
  dryRun?: boolean;
}

export function replaceAllCommand(): CommandDefinition {
  const command = new Command('replace-all')
    .aliases(['ra', 'replaceall'])
    .summary('replace everything between two markers')
    .description(
      'Replaces everything from a start marker to its end marker, both included. Markers are matched exactly as typed.',
    )
    .usage('-i IN -o OUT -s START -e END [options]')
    .requiredOption('-i, --input <file>', 'the file to read', once)
    .option('-o, --output <file>', 'the file to write; it may be the input', once)
    .requiredOption('-s, --start <text>', 'the start marker', once)
    .requiredOption('-e, --end <text>', 'the end marker', once)
    .option('-w, --with <text>', 'the replacement (default: nothing)')
    .addOption(unclosedOption('keep'))
    .addOption(noNestOption())
    .addOption(dryRunOption())
    .addOption(encodingOption())
    .addOption(threadsOption());

  return {
    command,
    async run(session) {
      const options = command.opts<Options>();
      requireOutput(options);
      const { output, start, end, nest, unclosed, dryRun, threads } = options;
      const input = { path: options.input, encoding: options.encoding };
      const span = { start, end, nest, unclosed, replacement: options.with ?? '' };
      return {
        result: await session.run({ kind: 'replace-all', input, output, ...span, dryRun, threads }),
      };
    },
  };
}
