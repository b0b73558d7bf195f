import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inkout } from '../support/cli';
import { scratch } from '../support/files';

const FILES = {
  'a.txt': 'Al alto (b) [c] al@example.org\nNOTE: d\n',
  'a.json': '{"name":"Dana Whitlock","note":"called Ms whitlock"}',
  'in/b.json': '{"name":"Bo"}',
  words: 'alto\r\n',
  'r.json': JSON.stringify({
    format: 'inkout-rules',
    version: 1,
    rules: [{ kind: 'data', data: 'email', replacement: 'E' }],
  }),
};

function redact(line: string) {
  const at = scratch(FILES);
  const read = (name: string) => readFileSync(at(name), 'utf8');
  return { ...inkout(['redact', ...line.split(' ')], { cwd: at() }), at, read };
}

test.each([
  ['--rules r.json --words words', 'Al X (b) [c] E\nNOTE: d\n'],
  ['--text al --match-case --partial-words', 'Al Xto (b) [c] X@example.org\nNOTE: d\n'],
  ['-s ( -e ) -s [ -e ] --find email', 'Al alto X X X\nNOTE: d\n'],
  ['-s note: --to-line-end --loose', 'Al alto (b) [c] al@example.org\nX\n'],
])('%s', (rules, output) => {
  const { status, read } = redact(`a.txt -o out -w X --no-leftover-check ${rules}`);
  expect([status, read('out')]).toEqual([0, output]);
});

test.each(['', ' --json -v'])('a leftover exits with 3 and is never printed:%s', (more) => {
  const { status, stdout, stderr } = redact(`a.json -o out --field name --text Dana${more}`);
  expect(status).toBe(3);
  expect(stderr).toContain('warning [leftover]');
  expect(stdout + stderr).not.toMatch(/whitlock|dana/i);
});

test('leftovers are removed on request, and the report may go into the new output folder', () => {
  const { status, read } = redact(
    'a.json in -o out --field name --remove-leftovers --report out/r.json',
  );
  expect(status).toBe(0);
  expect(read('out/a.json')).not.toContain('whitlock');
  expect(JSON.parse(read('out/r.json')).leftovers).toMatchObject({ status: 'clear', found: 0 });
});

test('a word list with garbled entries needs a look', () => {
  const cwd = scratch({ a: 'Al Müller', list: 'Al\nM\uFFFDller\n' })();
  const { status, json } = inkout(['redact', 'a', '-o', 'b', '--words', 'list', '--json'], { cwd });
  expect([status, json().warnings]).toMatchObject([3, [{ code: 'encoding', file: 'list' }]]);
});

test('a dry run prints the counts and writes nothing', () => {
  const { stdout, at } = redact('a.json -o out --field name --dry-run');
  expect(stdout).toContain('Rule 1 (field name): 1');
  expect(existsSync(at('out'))).toBe(false);
});

test.each([
  ['a.txt -o out', 'Say what to remove'],
  ['a.txt -o out -s (', 'needs an end marker'],
  ['a.txt -o out --rules r.json --loose', 'go with -s'],
  ['a.txt -o out --rules a.json', 'a.json is not an Inkout rule file'],
  ['a.txt -o words --words words', 'holds the rules'],
  ['a.txt -o out --text a --report r.pdf', '.html or .json'],
  ['a.txt -o out --text a --report gone/r.html', 'gone/r.html'],
  ['a.txt -o out.json --text a --report ./out.json', 'would replace an output'],
  ['in -o out --text a --report out/b.json', 'would replace an output'],
  ['in -o out --text a --report in/b.json', 'would replace an input'],
  ['a.txt -o out --rules r.json --report r.json', 'would replace an input'],
])('%s is refused before anything is written', (line, message) => {
  const { status, stderr, at } = redact(line);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readdirSync(at()).sort()).toEqual(['a.json', 'a.txt', 'in', 'r.json', 'words']);
});
