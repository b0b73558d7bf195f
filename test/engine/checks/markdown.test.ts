import { describe, expect, test } from 'vitest';
import { findLongCodeLines } from '../../../src/main/engine/checks/code-lines';
import { findLongFootnotes } from '../../../src/main/engine/checks/footnotes';
import { parseMarkdown } from '../../../src/main/engine/checks/markdown';

const places = (flaws) =>
  flaws
    .map(({ line, size }) => `${line}:${size}`)
    .sort()
    .join(' ');
const notes = (text: string, limit = 0) => places(findLongFootnotes(parseMarkdown(text), limit));
const code = (text: string, limit = 10) => places(findLongCodeLines(parseMarkdown(text), limit));

describe('footnotes', () => {
  test('one is reported only when it is longer than the limit', () => {
    expect(notes('a^[12345]', 5)).toBe('');
    expect(notes('a^[123456]', 5)).toBe('1:6');
  });

  test.each([
    ['*a* **b** `c` ~~d~~', 'a b c d'],
    ['[a](http://x.org/long "title") [b][ref] [c](file:///x)', 'a b c'],
    ['<span class="x">a</span><!-- c --> &amp; \\*', 'a & *'],
    ['[a]{.smallcaps} [b](u){#id k="v w"} {c}', 'a b {c}'],
    ['H~2~O 2^10^ $a_1 * b$ $5 or $6', 'H2O 210 a_1 * b $5 or $6'],
    ['![a *b*](x.png) 😀 [c]', 'a b 😀 [c]'],
    ['a  \nb\n c', 'a b c'],
  ])('%j reads as %j in both forms', (markup, plain) => {
    const text = `x^[${markup}] y[^n]\n\n[^n]: ${markup}\n\n[ref]: http://x.org`;
    const flaws = findLongFootnotes(parseMarkdown(text), 0);
    const expected = { excerpt: plain, size: [...plain].length };
    expect(flaws).toMatchObject([expected, expected]);
  });

  test.each([
    ['several blocks', 'a[^1]\n\n[^1]: ab\n\n    - cd\n\n          ef\n\nnot this', '3:8'],
    ['one used twice', 'a[^1] b[^1]\n\n[^1]:\n    ab', '3:2'],
    ['one never used', 'a\n\n[^1]: ab', ''],
    ['adjacent ones', 'a[^1][^2]\n\n[^1]: a\n[^2]: bc', '3:1 4:2'],
    ['front matter', '---\na: b^[no]\n---\n\nc^[ab]', '5:2'],
    ['later lines', 'a\nb `c\nd` ^[ab\nc] e\nf^[g]', '3:4 5:1'],
    ['nested blocks', '# t\n\n> - a\n>   b^[cd]', '4:2'],
    ['a table', 'a|b\n-|-\nc|d\ne|f^[gh]', '4:2'],
    ['a note in a note', 'a^[bc\nd^[e]]', '1:4 2:1'],
    ['a caption', 'a\n![b\nc^[de]](x.png)', '3:2'],
    ['a link', '[a\nb^[cd]](x)', '2:2'],
    ['an HTML block', '<div>\na^[bc]\n</div>', '2:2'],
    ['code and comments', '`^[a]` \\^[b]\n\n    ^[c]\n\n<!--\n\n^[d]\n-->', ''],
    ['lines that look like a list', 'a^[b\n- c\n> d] e\n- f^[g]', '1:9 4:1'],
    ['one that never closes', 'a^[b\n- c^[d]', '2:1'],
    ['a raised link', 'a^[1](#x)^', ''],
  ])('lines and sizes with %s', (_, text, expected) => {
    expect(notes(text)).toBe(expected);
  });
});

describe('code lines', () => {
  const long = '0123456789';

  test.each([
    ['one below the limit', '```\n012345678\n```', ''],
    ['characters', `\`\`\`\n${'😀'.repeat(9)}\n${'é'.repeat(10)}\n\`\`\``, '3:10'],
    ['one finding a block', `~~~\na\n${long}\n${long}x\n~~~\n\n    ${long}xy`, '3:10 7:12'],
    ['a list', `- a\n\n  \`\`\`\n  ${long}\n  \`\`\`\n\n      ${long}`, '4:10 7:10'],
    ['a quote', `> \`\`\`\n> 012345678\n> ${long}\n> \`\`\``, '3:10'],
    ['a footnote', `a[^1]\n\n[^1]: ${long}\n\n    ${long}\n\n        ${long}`, '7:10'],
    ['an HTML block', `<details>\n\`\`\`\n\n${long}\n\`\`\`\n</details>`, '4:10'],
    ['prose and inline code', `${long} \`${long}\`\n    ${long}`, ''],
    ['the words after a fence', `\`\`\`${long}\na\n\`\`\``, ''],
    ['front matter', `---\na: |\n\n    ${long}\n...\n\n    ${long}`, '7:10'],
    ['a rule at the top', `---\n\n    ${long}\n\n---`, '3:10'],
    ['a definition', `Term\n\n:   a\n\n    ${long}\n\n        ${long}`, '7:10'],
    ['a lettered list', `(a) b\n\n    ${long}`, ''],
    ['a comment', `<!--\n\n    ${long}\n-->`, ''],
  ])('%s', (_, text, expected) => {
    expect(code(text)).toBe(expected);
  });

  test('the excerpt is what the author wrote', () => {
    const [flaw] = findLongCodeLines(parseMarkdown(`\`\`\`\na. ${long}\n\`\`\``), 10);
    expect(flaw.excerpt).toBe(`a. ${long}`);
  });
});

test('nesting past what the parser follows is refused, not passed over', () => {
  expect(() => parseMarkdown(`${'> '.repeat(5000)}a`)).toThrow('nested too deeply');
});

test('so are footnotes that open without end', () => {
  expect(() => notes('^['.repeat(200_000))).toThrow('footnotes are nested too deeply');
});
