import { expect, test } from 'vitest';
import { between, field, scan } from '../../support/scan';

const MISSES = [
  ['<phi>', '</phi>', '<PHI>s</PHI>'],
  ['<phi>', '</phi>', '<phi id="7">s</phi>'],
  ['<phi>', '</phi>', '<phi a="1>2"\n b=\'x\'>s</phi >'],
  ['<phi>', '</phi>', '< phi >s< / phi>'],
  ['<phi>', '</phi>', '<x:phi>s</x:phi>'],
  ['<x:phi>', '</x:phi>', '<y:phi>s</y:phi>'],
  ['<phi>', '</phi>', '<phi value="s"/>'],
  ['<phi>', '</phi>', '&lt;phi&gt;s&lt;/phi&gt;'],
  ['<phi>', '</phi>', '&#60;phi id=&quot;7&quot;&#x3E;s&#60;/phi&#62;'],
  ['<phi>', '</phi>', '\\u003cphi\\u003es\\u003c\\/phi\\u003e'],
  ['"ssn":"', '"', '"ssn" : "s"'],
  ['"ssn": "', '"', '"SSN":"s"'],
  ['"ssn":"', '"', '\\"ssn\\":\\"s\\"'],
  ['Patient name: ', ';', 'PATIENT  NAME :s;'],
  ['BEGIN', 'END', 'Begin s end'],
  ['<<', '>>', '&lt;&lt;s&gt;&gt;'],
  ['<имя>', '</имя>', '<ИМЯ>s</ИМЯ>'],
];

test.each(MISSES)(
  '%s…%s nearly matches %j, which a loose rule removes',
  async (start, end, miss) => {
    const input = `${start}a${end}\n. ${miss} .`;
    const strict = await scan(input, [between(start, end)], { exact: true });
    expect(strict.notes).toContain('near-miss 2');
    expect(await scan(input, [between(start, end, { loose: true })])).toMatchObject({
      text: 'X\n. X .',
      notes: [],
    });
  },
);

test.each([
  '<philosophy>',
  '<graphi>',
  'phi',
  '<phi-x>',
  '<a phi="1">',
  '<phi><PHI></phi>',
  '</PHI>',
])('%s is no near miss of <phi>', async (input) => {
  expect((await scan(`a ${input} b`, [between('<phi>', '</phi>')])).notes).toEqual([]);
});

test('a word inside another is no near miss', async () => {
  expect((await scan('valid: 1; ids: 2;', [between('ID:', ';')])).notes).toEqual([]);
});

test('what another rule removes is no near miss', async () => {
  const rules = [between('<phi>', '</phi>'), between('[', ']')];
  expect((await scan('[<PHI>]', rules)).notes).toEqual([]);
  const emptied = await scan('<r><phi id="7">a</phi ></r>', [
    between('<phi>', '</phi>'),
    field('phi'),
  ]);
  expect(emptied).toMatchObject({ text: '<r><phi id="X">X</phi ></r>', notes: [] });
});

test('exact matches in a rest that is kept are no near misses', async () => {
  expect((await scan('<phi><phi>\n<Phi>', [between('<phi>', '</phi>')])).notes).toEqual([
    'unclosed 1',
    'near-miss 2',
  ]);
});
