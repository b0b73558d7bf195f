import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markerCase, modelMarkers } from '../../support/marker-model';
import { between, rule, scan, scanOnce, seeded } from '../../support/scan';

const phi = between('<phi>', '</phi>');

describe('between markers', () => {
  test.each([
    ['a<phi>b<phi>c</phi>d</phi>e', 'aXe', []],
    ['a<<phi>s</phi>b', 'a<Xb', []],
    ['a</phi>b<phi>c</phi>', 'a</phi>bX', ['stray-end 1']],
    ['a\n<phi>s', 'a\n<phi>s', ['unclosed 2']],
    ['<phi>a</phi><phi></phi>', 'XX', []],
    ['<phi>a</phi>\r\n\r\n<phi>b<phi>c</phi>d', 'X\r\n\r\n<phi>b<phi>c</phi>d', ['unclosed 3']],
    ['a\rb\r<phi>', 'a\rb\r<phi>', ['unclosed 3']],
    ['', '', []],
  ])('%j becomes %j', async (input, output, notes) => {
    expect(await scan(input, [phi], { exact: true })).toMatchObject({ text: output, notes });
  });

  test('equal markers alternate', async () => {
    expect((await scan('a##b##c##d##', [between('##', '##')])).text).toBe('aXcX');
  });

  test('without nesting the first end closes', async () => {
    const flat = between('<phi>', '</phi>', { nest: false });
    expect(await scan('a<phi>b<phi>c</phi>d</phi>e', [flat])).toMatchObject({
      text: 'aXd</phi>e',
      notes: ['stray-end 1'],
    });
  });

  test('an unclosed span can be removed to the end', async () => {
    expect(await scan('a\n<phi>b\nc', [phi], { unclosed: 'remove' })).toMatchObject({
      text: 'a\nX',
      notes: ['unclosed 2'],
    });
  });

  test('other rules still apply to a rest that is kept', async () => {
    expect((await scan('<phi>a [b] c', [phi, between('[', ']')])).text).toBe('<phi>a X c');
  });

  test.each(['"', '\n', '",', ';', ' '])(
    'the end %j is ordinary text outside a span',
    async (end) => {
      expect(await scan(`a${end}id=7${end}b${end}`, [between('id=', end)])).toMatchObject({
        text: `a${end}Xb${end}`,
        notes: [],
      });
    },
  );

  test('a marker that ends in NUL does not match the end of the file', async () => {
    expect((await scan('a[b]', [between('[', ']\0')], { exact: true })).text).toBe('a[b]');
  });

  test('a marker longer than a step is found among near matches', async () => {
    const start = `${'a'.repeat(70_000)}b${'a'.repeat(100)}`;
    const input = `${'a'.repeat(400_000)}${start}secret]!`;
    const result = await scanOnce(input, [between(start, ']')], { bufferSize: 65_536 });
    expect(result.text).toBe(`${'a'.repeat(400_000)}X!`);
  });

  test('a replacement longer than the output buffer is written whole', async () => {
    const replacement = 'long '.repeat(50);
    expect((await scan('[a][b]c', [between('[', ']', { replacement })])).text).toBe(
      `${replacement}${replacement}c`,
    );
  });

  test('agrees with the naive model', async () => {
    const property = fc.asyncProperty(
      markerCase,
      fc.integer({ min: 1, max: 40 }),
      async ({ markers, input }, bufferSize) => {
        const { unclosed, ...rest } = markers;
        const expected = modelMarkers(input, markers);
        const options = { exact: true, unclosed, bufferSize, encoding: 'utf-8' };
        const result = await scanOnce(input, [rule({ kind: 'between', ...rest })], options);
        expect([result.text, result.replacements]).toEqual([
          expected.output,
          expected.replacements,
        ]);
        expect(result.notes.find((note) => note.startsWith('unclosed'))).toBe(
          expected.unclosedLine && `unclosed ${expected.unclosedLine}`,
        );
      },
    );
    await fc.assert(property, seeded(600));
  });

  test('agrees with the model on text longer than the window, also in UTF-16', async () => {
    const property = fc.asyncProperty(
      markerCase,
      fc.integer({ min: 200, max: 5000 }),
      fc.constantFrom('utf-8', 'utf-16le'),
      async ({ markers, input }, bufferSize, encoding) => {
        const long = `${input}.`.repeat(40_000 / (input.length + 1));
        const { unclosed, ...rest } = markers;
        const result = await scanOnce(
          Buffer.from(long, encoding),
          [rule({ kind: 'between', ...rest })],
          { exact: true, unclosed, bufferSize, encoding },
        );
        expect(result.bytes.toString(encoding)).toBe(modelMarkers(long, markers).output);
      },
    );
    await fc.assert(property, seeded(100));
  });
});

describe('typed line breaks and accents', () => {
  test.each(['\n', '\r\n', '\r'])('match %j, which the replacement follows', async (eol) => {
    const result = await scan(`a${eol}From:${eol}b${eol}${eol}c`, [
      between('From:\n', '\n\n', { replacement: '1\n2' }),
    ]);
    expect(result.text).toBe(`a${eol}1${eol}2c`);
  });

  test('match only as typed in exact mode', async () => {
    expect((await scan('[\r\na]', [between('[\n', ']')], { exact: true })).replacements).toBe(0);
  });

  test.each(['NFC', 'NFD'])('a marker typed as %s matches both forms', async (form) => {
    const input = `Élève:a;${'Élève:b;'.normalize('NFD')}Prénom:c;${'Prénom'.normalize('NFD')}:d;`;
    const rules = ['Élève:', 'Prénom:'].map((start) => between(start.normalize(form), ';'));
    expect((await scan(input, rules)).text).toBe('XXXX');
  });
});

describe('to the end of the line', () => {
  test('keeps the line break, and the last line needs none', async () => {
    const result = await scan('a SSN: 1\r\nb\r\nSSN:\r\nSSN: 2', [
      rule({ kind: 'line', start: 'SSN:' }),
    ]);
    expect(result).toMatchObject({ text: 'a X\r\nb\r\nX\r\nX', notes: [], counts: [3] });
  });
});

describe('several rules', () => {
  test('overlapping spans merge, and each rule keeps its count', async () => {
    const rules = [
      between('[', ']', { replacement: '1' }),
      between('(', ')', { replacement: '2' }),
    ];
    expect(await scan('a[b(c]d)e(f)[g]([h])', rules)).toMatchObject({
      text: 'a1e212',
      counts: [3, 3],
      replacements: 4,
    });
  });

  test('a replacement is never scanned again', async () => {
    expect(
      (await scan('[a]', [between('[', ']', { replacement: '(b)' }), between('(', ')')])).text,
    ).toBe('(b)');
  });
});
