import type { Token } from 'markdown-it';
import { collapseSpaces, countCharacters, excerptOf, lineCounter, type Flaw } from './flaw';
import type { MarkdownDocument } from './markdown';

interface Note {
  line: number;
  /** Inline notes have none. */
  label?: string;
  /** The plain text of each of its blocks. */
  blocks: string[];
}

/** One flaw for each footnote whose plain text is longer than `limit` characters. */
export function findLongFootnotes(document: MarkdownDocument, limit: number): Flaw[] {
  return new NoteReader(document).read().flatMap(({ line, label, blocks }) => {
    const text = collapseSpaces(blocks.join(' '));
    const size = countCharacters(text);
    if (size <= limit) return [];
    const name = label === undefined ? 'inline footnote' : `footnote [^${label}]`;
    return [{ line, size, message: `${name} of ${size} characters`, excerpt: excerptOf(text) }];
  });
}

class NoteReader {
  private readonly inline: Note[] = [];
  private readonly referenced = new Set<unknown>();

  constructor(private readonly document: MarkdownDocument) {}

  /** The notes that a reader would see: a definition that nothing refers to is not shown. */
  read(): Note[] {
    const defined = new Map<string, Note>();
    const open: Note[] = [];
    let line = 1;
    for (const { type, tag, content, map, meta } of this.document.tokens) {
      // A table cell has no line of its own, but its row has.
      if (map) line = map[0] + 1;
      const note = open.at(-1);
      if (type === 'footnote_reference_open') {
        const definition = { line, label: String(meta?.label), blocks: [] };
        defined.set(definition.label, definition);
        open.push(definition);
      } else if (type === 'footnote_reference_close') {
        open.pop();
      } else if (type === 'inline' && (note || content.includes('^'))) {
        const text = this.plainText(content, line);
        note?.blocks.push(text);
      } else if (type === 'fence' || type === 'code_block') {
        note?.blocks.push(content);
      } else if (type === 'html_block' && tag === 'pre') {
        note?.blocks.push(content.replace(/<[^<>]*>/g, ''));
      }
    }
    return [...this.inline, ...[...defined.values()].filter((n) => this.referenced.has(n.label))];
  }

  /** Records the notes and references that it meets, which add nothing to the text. */
  private plainText(source: string, firstLine: number): string {
    const lineAt = lineCounter(source, firstLine);
    let imageAt = -1;
    const textOf = ({ type, content, meta }: Token): string => {
      switch (type) {
        case 'text':
        case 'text_special':
        case 'code_inline':
          return content;
        case 'softbreak':
        case 'hardbreak':
          return ' ';
        case 'html_inline':
          return /^<br\b/i.test(content) ? ' ' : '';
        case 'image':
          imageAt = source.indexOf(`![${content}]`, imageAt + 1);
          return this.plainText(content, lineAt(imageAt));
        case 'footnote_ref':
          this.referenced.add(meta?.label);
          return '';
        case 'inline_note': {
          const line = lineAt(Number(meta?.offset));
          this.inline.push({ line, blocks: [this.plainText(content, line)] });
          return '';
        }
        default:
          return '';
      }
    };
    return this.document.parseInline(source).map(textOf).join('');
  }
}
