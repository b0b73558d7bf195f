import { expect, test } from 'vitest';
import { LeftoverChoice } from '../../../src/renderer/redact/leftover-choice.svelte';

const [dana, fenwick, home] = [
  { value: 'Dana', rank: 'likely' },
  { value: 'Fenwick', rank: 'possible' },
  { value: 'home', rank: 'ordinary' },
];
const choiceOf = (found: number) => new LeftoverChoice({ found, values: [dana, fenwick, home] });

test('all but the ordinary go, on top of earlier choices', () => {
  expect(choiceOf(2).changesTo({ leftovers: 'check', alsoRemove: ['Al'], ignore: ['Bo'] })).toEqual(
    {
      leftovers: 'check',
      alsoRemove: ['Al', 'Dana', 'Fenwick'],
      ignore: ['Bo'],
    },
  );
});

test('unlisted values go only if every listed one does', () => {
  const choice = choiceOf(900);
  expect([choice.count, choice.changesTo({ leftovers: 'check' }).leftovers]).toEqual([
    900,
    'remove',
  ]);
  choice.set([fenwick], false);
  choice.set([home], true);
  expect(choice.changesTo({ leftovers: 'check' })).toEqual({
    leftovers: 'check',
    alsoRemove: ['Dana', 'home'],
    ignore: ['Fenwick'],
  });
});
