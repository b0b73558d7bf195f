import { expect, test } from 'vitest';
import { groupWarnings, withFileProblems } from '../../../src/renderer/words/warnings';

test('a file that was left out is named once, and its other warnings stay', () => {
  const error = { code: 'binary', message: 'It is a PDF.' };
  const warnings = [
    { code: 'skipped', message: 'Skipped: it is a PDF.', file: 'a' },
    { code: 'skipped', message: 'A link loop.', file: 'b' },
    { code: 'near-miss', message: 'Close.', file: 'a' },
  ];
  const files = [{ input: 'a', status: 'skipped' as const, replacements: 0, error }];
  expect(withFileProblems(warnings, files).map(({ message }) => message)).toEqual([
    'It is a PDF.',
    'A link loop.',
    'Close.',
  ]);
});

test('warnings that need different buttons are not grouped', () => {
  const groups = groupWarnings([
    { code: 'near-miss', message: '', rule: 0 },
    { code: 'near-miss', message: '', rule: 1 },
    { code: 'near-miss', message: '', rule: 0 },
    { code: 'data-remains', message: '', data: 'email' },
    { code: 'data-remains', message: '', data: 'phone' },
    { code: 'no-match', message: '', rule: 0 },
    { code: 'no-match', message: '', rule: 1 },
  ]);
  expect(groups.map(({ warnings }) => warnings.length)).toEqual([2, 1, 1, 1, 2]);
});
