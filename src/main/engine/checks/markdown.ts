import MarkdownIt, { type Env, type Token } from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { DEEPEST_MARKDOWN, TooComplex } from './flaw';
import { asCommonMark, pandocSyntax } from './pandoc-syntax';

/** About 300 MB of them. A long book has a hundred thousand. */
const MOST_TOKENS = 2_000_000;

export interface MarkdownDocument {
  /** Block tokens. Those that open a block have a `map`; `inline` ones are not parsed yet. */
  tokens: Token[];
  lines: string[];
  parseInline(text: string): Token[];
}

function checkSize({ tokens }: { tokens: Token[] }): false {
  if (tokens.length > MOST_TOKENS) throw new TooComplex('it has more than two million elements');
  return false;
}

// The plugin's types are those of an older markdown-it.
const md = new MarkdownIt({ html: true, maxNesting: DEEPEST_MARKDOWN + 10 })
  .use(footnote as unknown as typeof pandocSyntax)
  .use(pandocSyntax);
// Nothing is rendered, so every address is just an address.
md.validateLink = () => true;
md.normalizeLink = (address) => address;
md.inline.ruler.before('text', 'check_size', checkSize);

/** The line at which each token's block began. The plugin gives a footnote's tokens none. */
const startLines = new Map<number, number>();
md.block.ruler.before('table', 'note_start', (state, line) => {
  if (state.level > DEEPEST_MARKDOWN)
    throw new TooComplex('its lists or quotes are nested too deeply');
  if (state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)] === '[') {
    startLines.set(state.tokens.length, line);
  }
  return checkSize(state);
});

/** `source` has `\n` for every line break. */
export function parseMarkdown(source: string): MarkdownDocument {
  const env: Env = { hasInlineNotes: source.includes('^[') };
  const tokens: Token[] = [];
  startLines.clear();
  md.block.parse(asCommonMark(source), md, env, tokens);
  for (const [index, line] of startLines) {
    const token = tokens[index];
    if (token?.type === 'footnote_reference_open') token.map = [line, line + 1];
  }
  return {
    tokens,
    lines: source.split('\n'),
    parseInline(text) {
      const inline: Token[] = [];
      md.inline.parse(text, md, env, inline);
      return inline;
    },
  };
}
