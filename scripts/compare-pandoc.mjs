// Compares the two Markdown checks with pandoc's reading of real files.
// Usage: npm run compare:pandoc [-- FOLDER [MOST_FILES]]

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [folder = 'node_modules', mostFiles = '300'] = process.argv.slice(2);
const LONG_LINE = 110;
const NOTE_TOLERANCE = 0.02;
const LARGEST_FILE = 60_000;
const BLOCKS = /^(Para|Plain|Header|CodeBlock|Space|SoftBreak|LineBreak)$/;

/** @typedef {{ t?: string, c?: unknown }} Node */

/** @param {unknown} tree @param {string} type @returns {Node[]} */
function nodesOf(tree, type) {
  if (typeof tree !== 'object' || tree === null) return [];
  const inner = Object.values(tree).flatMap((child) => nodesOf(child, type));
  return /** @type {Node} */ (tree).t === type ? [tree, ...inner] : inner;
}

/** @param {unknown} tree @returns {string} */
function textOf(tree) {
  if (Array.isArray(tree)) return tree.map(textOf).join('');
  const { t = '', c } = /** @type {Node} */ (tree ?? {});
  if (t === '' || t === 'Note') return '';
  let text = t === 'Str' ? String(c) : textOf(c);
  if (/^(Code|CodeBlock|Math)$/.test(t) && Array.isArray(c)) text = String(c[1]);
  return BLOCKS.test(t) ? ` ${text} ` : text;
}

/** @param {string} text */
const sizeOf = (text) => [...text.normalize('NFC')].length;

/** @param {string} file @returns {unknown} Nothing if pandoc refuses the file. */
function pandoc(file) {
  const args = ['-f', 'markdown-smart', '--preserve-tabs', '-t', 'json', file];
  const { stdout, status } = spawnSync('pandoc', args, { maxBuffer: 1 << 28, timeout: 20_000 });
  return status === 0 ? JSON.parse(String(stdout)).blocks : undefined;
}

/**
 * @param {string} title @param {string} check @param {number} limit @param {string[]} files
 * @param {(tree: unknown) => number[]} measure @param {number} tolerance
 */
function compare(title, check, limit, files, measure, tolerance) {
  const args = ['out/engine/cli.cjs', 'check', check, '--json', '--limit', String(limit), ...files];
  /** @type {{ findings: import('../src/shared/result').Finding[] }} */
  const { findings } = JSON.parse(
    String(execFileSync(process.execPath, args, { maxBuffer: 1 << 28 })),
  );
  const totals = { files: 0, agreeing: 0, inkout: 0, pandoc: 0 };
  for (const file of files) {
    const tree = pandoc(file);
    if (tree === undefined) continue;
    const theirs = measure(tree).sort((a, b) => a - b);
    const ours = findings
      .filter((found) => found.file === file)
      .map(({ size }) => size)
      .sort((a, b) => a - b);
    const agrees =
      ours.length === theirs.length &&
      ours.every((size, index) => Math.abs(size - (theirs[index] ?? 0)) <= size * tolerance);
    if (!agrees) console.log(`  ${file}: Inkout [${ours}], pandoc [${theirs}]`);
    totals.files++;
    totals.agreeing += Number(agrees);
    totals.inkout += ours.length;
    totals.pandoc += theirs.length;
  }
  console.log(
    `${title}: ${totals.agreeing} of ${totals.files} files agree (Inkout found ${totals.inkout}, pandoc ${totals.pandoc})`,
  );
}

/** Few real files have footnotes, so each lends its longest paragraph to one of each form. */
function withNotes(/** @type {string} */ markdown) {
  const paragraphs = markdown.replace(/^(```|~~~)[^]*?^\1/gm, '').split(/\r?\n\s*\n/);
  const prose = paragraphs.filter((text) => /^[A-Z]/.test(text) && !/^\s*[-=|#<]|\|/m.test(text));
  const [longest = 'None.', second = 'None.'] = prose.sort((a, b) => b.length - a.length);
  const indented = `${longest}\n\n${second}`.replaceAll('\n', '\n    ');
  return `One^[${longest}] and two[^lent].\n\n[^lent]: ${indented}\n\n${markdown}`;
}

if (spawnSync('pandoc', ['--version']).error) {
  console.error('This needs pandoc: apt-get install pandoc');
  process.exit(2);
}
const all = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.md$/i.test(name) && !/licen[sc]e/i.test(name))
  .map((name) => join(folder, name))
  .filter((file) => statSync(file).isFile() && statSync(file).size < LARGEST_FILE)
  .sort();
const step = Math.max(1, all.length / Number(mostFiles));
const files = all.filter((_, index) => index % step < 1);

/** @param {unknown} tree */
const longLines = (tree) =>
  nodesOf(tree, 'CodeBlock').flatMap(
    (block) =>
      textOf(block)
        .slice(1, -1)
        .split('\n')
        .map(sizeOf)
        .find((size) => size >= LONG_LINE) ?? [],
  );
compare('code-lines', 'code-lines', LONG_LINE, files, longLines, 0);

/** @param {unknown} tree */
const noteSizes = (tree) =>
  nodesOf(tree, 'Note').map(({ c }) =>
    sizeOf(
      textOf(c)
        .replace(/[ \t\n]+/g, ' ')
        .trim(),
    ),
  );
const scratch = mkdtempSync(join(tmpdir(), 'inkout-pandoc-'));
try {
  const copies = files.map((file) => {
    const copy = join(scratch, file.replace(/[\\/:]/g, '_'));
    writeFileSync(copy, withNotes(readFileSync(file, 'utf8')));
    return copy;
  });
  compare('footnotes, within 2%', 'footnotes', 0, copies, noteSizes, NOTE_TOLERANCE);
} finally {
  rmSync(scratch, { recursive: true });
}
