import { expect, test } from 'vitest';
import { Grants } from '../../src/main/desktop/grants';
import { takeIn } from '../../src/main/desktop/intake';
import { serializeRuleFile } from '../../src/shared/rule-file';
import { scratch } from '../support/files';

test('tells rule files from inputs by content, and grants only the inputs', async () => {
  const set = { name: 'Monthly', rules: [{ kind: 'field' as const, name: 'n', replacement: 'X' }] };
  const files = {
    'renamed.txt': serializeRuleFile(set),
    'utf-16.json': Buffer.from(`\uFEFF${serializeRuleFile(set)}`, 'utf16le'),
    'broken.inkout.json': '{',
    'export.json': '{"format": "other"}',
    'empty.txt': '',
  };
  const at = scratch({ ...files, 'folder/a.txt': '' });
  const given = [...Object.keys(files), 'folder', 'missing'].map((name) => at(name));
  const grants = new Grants();
  const dropped = await takeIn(given, grants);
  expect(dropped).toMatchObject({
    paths: given.slice(3),
    ruleSets: [set, set],
    problems: [{ code: 'bad-rules', file: at('broken.inkout.json') }],
  });
  expect(given.filter((path) => grants.has(path, 'read'))).toEqual(dropped.paths);
});
