import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RuleSetStore } from '../../../src/main/desktop/storage/rule-sets';
import { scratch } from '../../support/files';

const set = (name: string, field = 'ssn') => ({
  name,
  rules: [{ kind: 'field' as const, name: field, replacement: 'X' }],
});

test('saves, replaces and deletes by name, whatever the name holds', async () => {
  const at = scratch();
  const store = new RuleSetStore(at('rules'));
  const names = ['../up', 'a/b', 'a:b', 'A:B', 'CON', '💊', '長'.repeat(400)];
  for (const name of names) await store.save(set(name));
  await store.save(set('a/b', 'dob'));
  await store.delete('a:b');

  const { sets, problems } = await store.list();
  const kept = names.filter((name) => name !== 'a:b');
  expect(new Set(sets)).toEqual(
    new Set(kept.map((name) => set(name, name === 'a/b' ? 'dob' : 'ssn'))),
  );
  expect(problems).toEqual([]);
  expect(readdirSync(at())).toEqual(['rules']);
});

test("names a newer version's file and does not save over it", async () => {
  const at = scratch();
  const store = new RuleSetStore(at());
  await store.save(set('Monthly'));
  const path = at(readdirSync(at())[0]);
  const newer = '{"format": "inkout-rules", "version": 99}';
  writeFileSync(path, newer);
  await store.save(set('Monthly'));
  expect(await store.list()).toMatchObject({
    sets: [set('Monthly')],
    problems: [{ code: 'newer-rules', file: path }],
  });
  expect(readFileSync(path, 'utf8')).toBe(newer);
});
