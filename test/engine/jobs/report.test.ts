import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { runJob } from '../../../src/main/engine/run-job';
import { ruleSchema } from '../../../src/shared/rule';
import { scratch } from '../../support/files';

const EXPORT = '<r><name>Dana Whitlock</name><note>called Ms whitlock</note><p>Okafor</p></r>';
const NAME = { kind: 'field', name: 'name' };

async function redacted(files: Record<string, string>, given: object[], leftovers = 'check') {
  const at = scratch(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`ward-seven/${name}`, text])),
  );
  const rules = given.map((rule) => ruleSchema.parse(rule));
  const inputs = [{ path: at('ward-seven') }];
  const job = {
    kind: 'redact',
    inputs,
    output: at('outbox'),
    overwrite: false,
    rules,
    unclosed: 'keep',
    leftovers,
  };
  const result = await runJob(job);
  const save = async (name: string) => {
    await runJob({ kind: 'report', rules, result, output: at(name) });
    return readFileSync(at(name), 'utf8');
  };
  return { at, save };
}

test('it gives sizes, hashes, counts and warnings', async () => {
  const { at, save } = await redacted({ 'a.xml': EXPORT }, [NAME, { kind: 'data', data: 'iban' }]);
  const copy = (path: string) => {
    const bytes = readFileSync(at(path));
    return {
      name: 'a.xml',
      bytes: bytes.length,
      sha256: createHash('sha256').update(bytes).digest('hex'),
    };
  };
  expect(JSON.parse(await save('r.json'))).toMatchObject({
    format: 'inkout-report',
    version: 1,
    files: [{ input: copy('ward-seven/a.xml'), output: copy('outbox/a.xml'), replacements: 1 }],
    rules: [
      { ...NAME, replacement: '[REDACTED]', count: 1 },
      { data: 'iban', count: 0 },
    ],
    warnings: expect.arrayContaining([
      expect.objectContaining({ code: 'no-match', rule: 1 }),
      expect.objectContaining({ code: 'leftover', lines: [1] }),
    ]),
    leftovers: { status: 'found', found: 1 },
  });
  expect(await save('r.HTML')).toContain(copy('outbox/a.xml').sha256);
});

test.each(['check', 'skip', 'remove'])(
  'it gives nothing away when leftovers are set to %s',
  async (mode) => {
    const files = {
      'Whitlock.xml': EXPORT,
      'theOkafors.xml': EXPORT,
      'dana.pdf': '%PDF-1.7\n',
      'Quist.txt': 'x',
    };
    const rules = [
      NAME,
      { kind: 'text', text: 'Okafor', replacement: 'not ÓKAFOR' },
      { kind: 'words', words: ['Zed Quist'] },
      { kind: 'between', start: 'Zed:', end: 'quist' },
      { kind: 'line', start: 'Whitlock said' },
    ];
    const { save } = await redacted(files, rules, mode);
    for (const name of ['r.html', 'r.json']) {
      expect(await save(name)).not.toMatch(
        /dana|whitlock|kafor|\bzed|quist|ward-seven|outbox|inkout-test/i,
      );
    }
  },
);

test('names and markers stay text', async () => {
  const marker = '</code><script>alert("&lt;")</script>';
  const { save } = await redacted({ "a&amp;'.xml": EXPORT }, [
    { kind: 'between', start: marker, end: '-->' },
  ]);
  const page = parseDocument(await save('r.html'));
  expect(DomUtils.getElementsByTagName('script', page)).toEqual([]);
  expect(DomUtils.textContent(page)).toContain(marker);
  expect(DomUtils.textContent(page)).toContain("a&amp;'.xml");
});

test.each(['ward-seven/a.xml', 'outbox/a.xml'])(
  'it is refused once %s has changed',
  async (path) => {
    const { at, save } = await redacted({ 'a.xml': EXPORT }, [NAME]);
    appendFileSync(at(path), ' ');
    await expect(save('r.json')).rejects.toMatchObject({ code: 'changed' });
    expect(existsSync(at('r.json'))).toBe(false);
  },
);

test('it never replaces a file that it is about, and needs a known extension', async () => {
  const { save } = await redacted({ 'a.json': '{"name":"Al"}' }, [NAME]);
  await expect(save('outbox/a.json')).rejects.toMatchObject({ code: 'same-file' });
  await expect(save('r.pdf')).rejects.toThrow('.html or .json');
});
