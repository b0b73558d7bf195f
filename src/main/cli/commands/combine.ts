import { Command } from 'commander';
import {
  collect,
  encodingOption,
  once,
  threadsOption,
  type CommandDefinition,
  type ReadingOptions,
} from '../options';

interface Options extends ReadingOptions {
  file: string[];
  output: string;
  delete?: boolean;
  tidy?: boolean;
}

export function combineCommand(): CommandDefinition {
  const command = new Command('combine')
    .alias('c')
    .summary('join files into one')
    .description('Joins files into one, byte for byte, in the order given.')
    .usage('-f FILE [-f FILE]... -o OUT [options]')
    .requiredOption('-f, --file <files...>', 'one or more parts; can be repeated', collect)
    .requiredOption('-o, --output <file>', 'the file to write', once)
    .option('-d, --delete', 'delete the parts once the output has been read back and compared')
    .option('--tidy', 'end each part with a line break, use one encoding, keep one CSV header')
    .addOption(encodingOption())
    .addOption(threadsOption());

  return {
    command,
    async run(session) {
      const options = command.opts<Options>();
      const result = await session.run({
        kind: 'combine',
        inputs: options.file.map((path) => ({ path, encoding: options.encoding })),
        output: options.output,
        overwrite: true,
        tidy: options.tidy ?? false,
        after: options.delete ? 'delete' : 'keep',
        threads: options.threads,
      });
      return { result };
    },
  };
}
