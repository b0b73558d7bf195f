import { chmodSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inkout } from '../support/cli';
import { scratch } from '../support/files';

function inFolder(files: Record<string, string>) {
  const at = scratch(files);
  return {
    at,
    run: (args: string[], input?: string | Buffer) => inkout(args, { cwd: at(), input }),
    read: (name: string) => readFileSync(at(name), 'utf8'),
  };
}

describe('replace-all', () => {
  test.each([
    ['replace-all', ['-s', '<!--', '-e', '-->'], 'a<!--b<!--c-->d-->e', 'ae'],
    ['ra', ['--start', '-V', '--end', '--help', '--with', '--json'], 'a-Vb--helpc', 'a--jsonc'],
    ['replaceall', ['-s', '(', '-e', ')', '-w', '', '--no-nest'], 'a(b(c)d', 'ad'],
    ['ra', ['-s', '(', '-e', ')', '--unclosed', 'remove', '-t', '2'], 'a(b', 'a'],
  ])('%s %j', (name, args, input, output) => {
    const { run, read } = inFolder({ a: input });
    expect(run([name, '-i', 'a', '-o', 'a', ...args])).toMatchObject({ status: 0, stdout: '' });
    expect(read('a')).toBe(output);
  });

  test('a warning fails only with --strict, and a dry run needs no output', () => {
    const { run } = inFolder({ a: '(a) (b' });
    const args = ['ra', '-i', 'a', '-s', '(', '-e', ')', '--dry-run'];
    expect(run(args)).toMatchObject({
      status: 0,
      stdout: '1 replacement.\nDry run: nothing was written.\n',
      stderr: expect.stringContaining('warning [unclosed]'),
    });
    expect(run([...args, '--strict']).status).toBe(3);
  });
});

describe('replace', () => {
  test.each([
    [['-->', '- item'], 'a-->b', 'a- itemb'],
    [['--', '--json', '-v'], 'a--jsonb', 'a-vb'],
    [['-5', ''], 'a-5b', 'ab'],
  ])('takes %j as text', (args, input, output) => {
    const { run, read } = inFolder({ a: input });
    expect(run(['replace', ...args, 'a'])).toMatchObject({ status: 0, stdout: '' });
    expect(read('a')).toBe(output);
  });

  test.each([
    Buffer.from('a\né b'),
    Buffer.from('\uFEFFa\r\né b\r\n'),
    Buffer.from('\uFEFFa\r\né b\r\n', 'utf16le'),
    Buffer.from('a\né b\n', 'utf16le').swap16(),
  ])('reads names from standard input: %#', (names) => {
    const { run, read } = inFolder({ a: 'x', 'é b': 'x' });
    expect(run(['replace', 'x', 'y', '--json'], names).json().replacements).toBe(2);
    expect(read('é b')).toBe('y');
  });

  test('an empty name stops it before any change', () => {
    const { run, read } = inFolder({ a: 'x' });
    expect(run(['replace', 'x', 'y'], 'a\n\n')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Line 2'),
    });
    expect(read('a')).toBe('x');
  });

  test('one failed file exits with 2 after the others', () => {
    const { at, run, read } = inFolder({ a: 'x', b: 'x' });
    chmodSync(at('a'), 0o444);
    const { status, json } = run(['replace', 'x', 'y', 'a', 'b', '--json']);
    expect([status, json().error.code, read('b')]).toEqual([2, 'read-only', 'y']);
  });
});
