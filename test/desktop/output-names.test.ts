import { symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { suggestOutput } from '../../src/main/desktop/output-names';
import { scratch } from '../support/files';

test.each([
  [['results.xml'], 'redacted', 'results (redacted).xml'],
  [['results.csv.gz'], 'redacted', 'results (redacted).csv.gz'],
  [['results.2025.gz'], 'redacted', 'results.2025 (redacted).gz'],
  [['v1.2 final.zip'], 'redacted', 'v1.2 final (redacted).zip'],
  [['README'], 'redacted', 'README (redacted)'],
  [['.env'], 'redacted', '.env (redacted)'],
  [['a.xml', 'b.xml'], 'redacted', 'Files (redacted)'],
  [['export_01.csv', 'export_02.csv'], 'combined', 'export (combined).csv'],
  [['1.txt', '2.txt'], 'combined', 'Files (combined).txt'],
  [['export.zip.001', 'export.zip.002'], 'combined', 'export (combined).zip'],
] as const)('%j %s is %s', async (names, purpose, expected) => {
  const at = scratch(Object.fromEntries(names.map((name) => [name, ''])));
  const inputs = names.map((name) => at(name));
  expect(await suggestOutput(inputs, purpose, 'unused')).toBe(at(expected));
});

test('a folder keeps its whole name', async () => {
  const at = scratch({ 'March.old/a.txt': '' });
  expect(await suggestOutput([at('March.old')], 'redacted', '')).toBe(at('March.old (redacted)'));
});

test('skips names that are taken, even by a broken link', async () => {
  const at = scratch({ 'a.xml': '', 'a (redacted).xml': '' });
  symlinkSync(at('nowhere'), at('a (redacted 2).xml'), 'junction');
  expect(await suggestOutput([at('a.xml')], 'redacted', '')).toBe(at('a (redacted 3).xml'));
});

test('shortens a name that would be too long', async () => {
  const name = `${'é'.repeat(125)}.xml`;
  const output = await suggestOutput([scratch({ [name]: '' })(name)], 'redacted', '');
  expect(basename(output)).toBe(`${'é'.repeat(120)} (redacted).xml`);
});

test('goes elsewhere when nothing can be saved beside the input', async () => {
  const at = scratch();
  expect(await suggestOutput([at('gone/a.xml')], 'redacted', at())).toBe(at('a (redacted).xml'));
});
