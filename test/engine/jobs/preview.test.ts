import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runJob } from '../../../src/main/engine/run-job';
import { zipOf } from '../../support/archives';
import { scratch } from '../../support/files';
import { between, codesOf, field, redact, text } from '../../support/scan';

const preview = (path, rules, firstMatch = 0, hooks = {}) =>
  runJob(
    { kind: 'preview', input: { path }, search: { rules, unclosed: 'stop' }, firstMatch },
    hooks,
  );
const removedOf = ({ pieces }) => pieces.filter(({ type }) => type === 'removed');

test.each([1, 7, undefined])(
  'before and after are the file and its copy, in steps of %s',
  async (bufferSize) => {
    const input = '<r>\n<n a="1">Zoë\nLi</n><n>Al</n> and al\n</r>';
    const at = scratch({ in: Buffer.from(`\ufeff${input.replaceAll('\n', '\r\n')}`, 'utf16le') });
    const rules = [field('n', { replacement: '<gone>' }), text('al')];
    const { pieces, matches } = await preview(at('in'), rules, 0, { bufferSize });
    const result = await redact(at('in'), at('out'), rules);
    expect(pieces.map((piece) => piece.text).join('')).toBe(input);
    const after = pieces.map((piece) => piece.replacement ?? piece.text).join('');
    expect(`\ufeff${after.replaceAll('\n', '\r\n')}`).toBe(readFileSync(at('out'), 'utf16le'));
    expect(matches).toBe(result.replacements);
    expect(removedOf({ pieces }).map(({ line }) => line)).toEqual([2, 2, 3, 3]);
  },
);

test.each([5, 1000, undefined])(
  'a later page starts at its match, in steps of %s',
  async (bufferSize) => {
    const at = scratch({ in: Array.from({ length: 120 }, (_, i) => `row [${i}] end\n`).join('') });
    const page = await preview(at('in'), [between('[', ']')], 50, { bufferSize });
    expect(page).toMatchObject({ firstMatch: 50, matchesOnPage: 50, matches: 120, complete: true });
    expect(page.pieces.slice(0, 2)).toEqual([
      { type: 'kept', text: ' end\nrow ', line: 50 },
      { type: 'removed', text: '[50]', line: 51, match: 50, replacement: 'X' },
    ]);
    expect(removedOf(page).at(-1).text).toBe('[99]');
  },
);

test('long stretches are abridged, with their lines still right', async () => {
  const filler = 'éééé\n'.repeat(200_000);
  const at = scratch({ in: `${filler}[${filler}]${'x'.repeat(1e6)}<PHI>` });
  const pages = [];
  const onProgress = ({ preview }) => preview && pages.push(preview);
  const page = await preview(at('in'), [between('[', ']'), between('<phi>', '</phi>')], 0, {
    onProgress,
  });
  expect(page.pieces.map(({ type }) => type)).toEqual([
    'kept',
    'gap',
    'kept',
    'removed',
    'gap',
    'removed',
    'kept',
    'gap',
  ]);
  expect(page.pieces.filter(({ text }) => text?.includes('\ufffd'))).toEqual([]);
  const lineAfter = ({ line, text }) => line + text.split('\n').length - 1;
  expect([lineAfter(page.pieces[2]), lineAfter(page.pieces[5])]).toEqual([200_001, 400_001]);
  expect(JSON.stringify(page).length).toBeLessThan(20_000);
  expect(codesOf(page)).toEqual(['near-miss']);
  expect(pages[0]).toMatchObject({
    matches: 0,
    complete: false,
    pieces: [{ type: 'kept', line: 1 }, { type: 'gap' }],
  });
});

test('without a rule it shows the opening, and in a zip the entry with the match', async () => {
  const at = scratch({
    'in.zip': await zipOf({ 'a.txt': 'first', 'b.txt': 'Dana', 'c.txt': 'Dana too' }),
  });
  expect(await preview(at('in.zip'), [])).toMatchObject({
    entry: 'a.txt',
    pieces: [{ text: 'first' }],
  });
  expect(await preview(at('in.zip'), [text('Dana')])).toMatchObject({
    entry: 'b.txt',
    matchesOnPage: 1,
    matches: 2,
  });
  expect(await preview(at('in.zip'), [text('Dana')], 1)).toMatchObject({
    entry: 'c.txt',
    matchesOnPage: 1,
  });
});
