// Where Pandoc's Markdown differs from CommonMark in ways that change what the checks measure.

import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { DEEPEST_MARKDOWN, TooComplex } from './flaw';

const FRONT_MATTER = /^\s*---[ \t]*\n(?![ \t]*\n)[^]*?\n(?:---|\.\.\.)[ \t]*(?=\n|$)/;
const PANDOC_LIST_MARKER = /^( {0,3})(?:[:~]|\(?(?:[a-z]|[ivx]{2,4}|#|@)[.)])(?=[ \t]+\S)/gm;
const VERBATIM_HTML = /^<(?:!--|(pre|script|style|textarea)(?=[\s>]|$))/i;
const ATTRIBUTES =
  /\{\s*(?:(?:[.#=][\w:.-]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'{}]+))(?:\s+|(?=\})))+\}/y;
const MOST_NOTE_LINES = 200;
const MATH = /\$\$([^$]+)\$\$|\$(?!\s)((?:[^$\\]|\\.){1,2000})(?<!\s)\$(?!\d)/y;
const RAISED_OR_LOWERED = /([~^])([^\s~^]+)\1/y;

/**
 * Blanks the front matter, and respells the markers of definition lists and lettered lists, whose
 * indented paragraphs would pass for code. Every other line keeps its number and its length.
 */
export function asCommonMark(source: string): string {
  return source
    .replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]+/g, ''))
    .replace(PANDOC_LIST_MARKER, (marker, indent: string) => {
      const width = marker.length - indent.length;
      return indent + (width === 1 ? '-' : '.'.padStart(width, '2'));
    });
}

export function pandocSyntax(md: MarkdownIt): void {
  md.block.ruler.at('html_block', verbatimHtml, { alt: ['paragraph', 'reference', 'blockquote'] });
  md.block.ruler.before('lheading', 'paragraph_with_note', paragraphWithNote);
  md.inline.ruler.at('footnote_inline', inlineNote);
  md.inline.ruler.before('link', 'span', span);
  md.inline.ruler.push('attributes', attributes);
  md.inline.ruler.push('math_or_script', mathOrScript);
}

const textOf = (state: StateBlock, line: number): string =>
  state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);

/** A line of an inline note may look like a list item or a quote without ending the paragraph. */
function paragraphWithNote(state: StateBlock, first: number, end: number): boolean {
  if (!state.env.hasInlineNotes) return false;
  const { parentType } = state;
  const enders = state.md.block.ruler.getRules('paragraph');
  let openBrackets = 0;
  let linesBridged = 0;
  let line = first;
  state.parentType = 'paragraph';
  for (; line < end && !state.isEmpty(line) && line - first < MOST_NOTE_LINES; line++) {
    const text = textOf(state, line);
    if (line > first && enders.some((rule) => rule(state, line, end, true))) {
      if (openBrackets === 0 || /^(```|~~~)/.test(text)) break;
      linesBridged++;
    }
    for (const [mark] of text.matchAll(/\\.|`[^`]*`|\^\[|[[\]]/g)) {
      if (mark === '^[' || (mark === '[' && openBrackets > 0)) openBrackets++;
      else if (mark === ']' && openBrackets > 0) openBrackets--;
    }
  }
  state.parentType = parentType;
  if (linesBridged === 0 || openBrackets > 0) return false;
  state.line = line;
  const token = state.push('inline', '', 0);
  token.content = state.getLines(first, line, state.blkIndent, false).trim();
  token.map = [first, line];
  return true;
}

/** Markdown goes on inside every HTML block but these. */
function verbatimHtml(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  const isOutside = (line: number): boolean =>
    !state.isEmpty(line) && (state.sCount[line] ?? 0) < state.blkIndent;
  const opening = VERBATIM_HTML.exec(textOf(state, first));
  if (!opening || (state.sCount[first] ?? 0) - state.blkIndent >= 4) return false;
  if (silent) return true;

  const tag = opening[1]?.toLowerCase();
  const closing = tag ? `</${tag}` : '-->';
  let last = first;
  while (
    !textOf(state, last).toLowerCase().includes(closing) &&
    last + 1 < end &&
    !isOutside(last + 1)
  ) {
    last++;
  }
  state.line = last + 1;
  const token = state.push('html_block', tag ?? '', 0);
  token.content = state.getLines(first, state.line, state.blkIndent, true);
  return true;
}

/** Unlike the plugin's rule, it keeps the note's place, and leaves its text to be parsed later. */
function inlineNote(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('^[', state.pos)) return false;
  if (state.level > DEEPEST_MARKDOWN) throw new TooComplex('its footnotes are nested too deeply');
  const end = state.md.helpers.parseLinkLabel(state, state.pos + 1);
  if (end < 0) return false;
  // "^[text](address)^" is a raised link.
  if (/^\([^\s)]*\)\^/.test(state.src.slice(end + 1, end + 2000))) return false;
  if (!silent) {
    const token = state.push('inline_note', '', 0);
    token.content = state.src.slice(state.pos + 2, end);
    token.meta = { offset: state.pos };
  }
  state.pos = end + 1;
  return true;
}

function matchAt(pattern: RegExp, state: StateInline, at: number): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  const match = pattern.exec(state.src);
  return match && pattern.lastIndex <= state.posMax ? match : undefined;
}

/** `[text]{.class}`. While a link's text is being measured, it passes for plain brackets. */
function span(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '[') return false;
  const end = state.md.helpers.parseLinkLabel(state, state.pos);
  const braces = end < 0 ? undefined : matchAt(ATTRIBUTES, state, end + 1);
  if (!braces) return false;
  const max = state.posMax;
  state.pos++;
  state.posMax = end;
  state.push('span_open', 'span', 1);
  state.md.inline.tokenize(state);
  state.push('span_close', 'span', -1);
  state.pos = end + 1 + braces[0].length;
  state.posMax = max;
  return true;
}

/** `{.class}` after a link, an image or code. */
function attributes(state: StateInline, silent: boolean): boolean {
  if (silent || state.pending !== '') return false;
  if (!/^(link_close|image|code_inline)$/.test(state.tokens.at(-1)?.type ?? '')) return false;
  const braces = matchAt(ATTRIBUTES, state, state.pos);
  state.pos += braces?.[0].length ?? 0;
  return braces !== undefined;
}

/** `$x^2$`, `2^10^` and `H~2~O`, without their delimiters. */
function mathOrScript(state: StateInline, silent: boolean): boolean {
  if (silent) return false;
  const match = matchAt(MATH, state, state.pos) ?? matchAt(RAISED_OR_LOWERED, state, state.pos);
  if (!match || (match[0][0] !== '$' && /[[\]]/.test(match[0]))) return false;
  state.push('text', '', 0).content = match[2] ?? match[1] ?? '';
  state.pos += match[0].length;
  return true;
}
