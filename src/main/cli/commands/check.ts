import { Argument, Command } from 'commander';
import { CHECKS, DEFAULT_CHECK_LIMITS as LIMITS, type CheckName } from '../../../shared/constants';
import {
  collect,
  encodingOption,
  threadsOption,
  usageError,
  wholeNumber,
  type CommandDefinition,
  type ReadingOptions,
} from '../options';

interface Options extends ReadingOptions {
  limit?: number;
  weighContents?: boolean;
}

const WHAT_IS_REPORTED = `
Checks:
  footnotes   Markdown footnotes longer than ${LIMITS.footnotes} characters
  code-lines  Markdown code blocks with a line of ${LIMITS['code-lines']} characters or more
  collapses   HTML elements of the class "collapse" with a volume of ${LIMITS.collapses} or less`;

export function checkCommand(): CommandDefinition {
  const command = new Command('check')
    .summary('find long footnotes, long code lines or small collapsed blocks')
    .description('Checks Markdown or HTML documents. It changes nothing.')
    .addArgument(new Argument('<check>', 'what to look for').choices(CHECKS))
    .argument('<files...>', 'documents, or folders of them', collect)
    .option('--limit <n>', 'another threshold', (value) => wholeNumber(value))
    .option('--weigh-contents', 'collapses: judge blocks with headings, links, code or images too')
    .addOption(encodingOption())
    .addOption(threadsOption())
    .addHelpText('after', WHAT_IS_REPORTED);

  return {
    command,
    async run(session) {
      const { limit, weighContents = false, encoding, threads } = command.opts<Options>();
      const [name, files] = command.processedArgs as [CheckName, string[]];
      if (weighContents && name !== 'collapses') {
        throw usageError('--weigh-contents belongs to "check collapses" only.');
      }
      const result = await session.run({
        kind: 'check',
        inputs: files.map((path) => ({ path, encoding })),
        checks: [{ name, limit: limit ?? LIMITS[name] }],
        weighContents,
        fittingOnly: false,
        threads,
      });
      return { result };
    },
  };
}
