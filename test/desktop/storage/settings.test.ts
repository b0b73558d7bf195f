import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SettingsStore } from '../../../src/main/desktop/storage/settings';
import { scratch } from '../../support/files';

// Frozen: people have this file, so every later version has to read it.
const VERSION_1 = readFileSync(new URL('fixtures/settings-version-1.json', import.meta.url));

test('reads version 1, and keeps the rest when one value changes', () => {
  const at = scratch({ 'settings.json': VERSION_1 });
  new SettingsStore(at()).update({ threads: 2 });
  expect(new SettingsStore(at()).values).toMatchObject({
    window: { width: 1280, height: 720, maximized: true },
    openFolder: '/exports/March',
    saveFolder: '/exports/To send',
    threads: 2,
  });
});

test.each(['{"version": 1, "thr', '', 'null', '{"version": 1, "threads": -4}'])(
  'starts afresh from the broken file %j and keeps a copy',
  (content) => {
    const at = scratch({ 'settings.json': content });
    const store = new SettingsStore(at());
    expect(store.values).toEqual({});
    store.update({ threads: 2 });
    store.update({ threads: 4 });
    expect(new SettingsStore(at()).values.threads).toBe(4);
    const copies = readdirSync(at()).filter((name) => name !== 'settings.json');
    expect(copies.map((name) => readFileSync(at(name), 'utf8'))).toEqual([content]);
  },
);

test("never writes a newer version's file", () => {
  const newer = '{"version": 2, "threads": "many"}';
  const at = scratch({ 'settings.json': newer });
  const store = new SettingsStore(at());
  store.update({ threads: 2 });
  expect(store.values).toEqual({ threads: 2 });
  expect(readFileSync(at('settings.json'), 'utf8')).toBe(newer);
});

test('holds values that cannot be saved', () => {
  const store = new SettingsStore(scratch({ file: '' })('file'));
  store.update({ threads: 2 });
  expect(store.values).toEqual({ threads: 2 });
});
