import type { Finding } from '../../../shared/result';

/** A finding before it is known which file and check it belongs to. */
export type Flaw = Omit<Finding, 'check' | 'file'>;

/** A document that would take unreasonable time or memory to parse. */
export class TooComplex extends Error {}

/** Levels of Markdown. Past its own limit the parser would skip text without a word. */
export const DEEPEST_MARKDOWN = 100;

const EXCERPT_CHARACTERS = 60;

export function countCharacters(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
}

/** As a browser shows text. A no-break space is a character like any other. */
export function collapseSpaces(text: string): string {
  return text.replace(/[ \t\n\f]+/g, ' ').replace(/^ | $/g, '');
}

export function excerptOf(text: string): string {
  const characters = [...collapseSpaces(text).slice(0, 2 * EXCERPT_CHARACTERS + 1)];
  const shown = characters.slice(0, EXCERPT_CHARACTERS).join('');
  return characters.length > EXCERPT_CHARACTERS ? `${shown.trimEnd()}…` : shown;
}

/** Gives the line of each offset into `text`. The offsets must not go down. */
export function lineCounter(text: string, firstLine = 1): (offset: number) => number {
  let line = firstLine;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) {
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
}
