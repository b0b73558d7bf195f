import { counted } from '../../../shared/wording';
import { countCharacters, excerptOf, type Flaw } from './flaw';
import type { MarkdownDocument } from './markdown';

/** One flaw for each code block with a line of `limit` characters or more, at the first of them. */
export function findLongCodeLines({ tokens, lines }: MarkdownDocument, limit: number): Flaw[] {
  return tokens.flatMap(({ type, content, map }) => {
    if ((type !== 'fence' && type !== 'code_block') || !map || content === '') return [];
    const code = content.replace(/\n$/, '').split('\n');
    const sizes = code.map(countCharacters);
    const index = sizes.findIndex((size) => size >= limit);
    const size = sizes[index];
    if (size === undefined) return [];

    const line = map[0] + (type === 'fence' ? 2 : 1) + index;
    const others = sizes.slice(index + 1).filter((other) => other >= limit);
    const longest = others.reduce((a, b) => Math.max(a, b), size);
    const more =
      others.length > 0
        ? `, and ${counted(others.length, 'more long line')} in this block, up to ${longest}`
        : '';
    // The parser saw a respelled copy; the excerpt shows what the author wrote.
    const written = lines[line - 1]?.slice(-(code[index]?.trimStart().length ?? 0)) ?? '';
    const message = `code line of ${size} characters${more}`;
    return [{ line, size, message, excerpt: excerptOf(written) }];
  });
}
