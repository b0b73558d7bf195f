import { expect, test } from 'vitest';
import { describeProgress, timeLeft } from '../../../src/renderer/words/progress';

const working = { phase: 'working', bytesDone: 1e9, bytesTotal: 4e9 } as const;

test('progress gives bytes, speed and time left', () => {
  expect(describeProgress(working, 10_000, 'Redacting')).toEqual({
    title: 'Redacting',
    detail: '1.0 GB of 4.0 GB · 100 MB/s · about 30 seconds left',
    percent: 25,
  });
});

test('no speed is guessed at the start, or while nothing is done', () => {
  expect(describeProgress(working, 100, '').detail).toBe('1.0 GB of 4.0 GB');
  expect(describeProgress({ ...working, bytesDone: 0 }, 9000, '').detail).toBe('0 bytes of 4.0 GB');
  expect(describeProgress({ ...working, bytesTotal: 0 }, 9000, '').percent).toBeUndefined();
});

test('it is not 100% before the end, and says Finishing until the file is on disk', () => {
  expect(describeProgress({ ...working, bytesDone: 4e9 - 1 }, 1, '').percent).toBe(99);
  expect(describeProgress({ ...working, phase: 'finishing' }, 1, 'Redacting').title).toBe(
    'Finishing',
  );
});

test.each([
  [2, 'a few seconds left'],
  [11, 'about 15 seconds left'],
  [58, 'about 1 minute left'],
  [7200, 'about 2 hours left'],
])('%d seconds are "%s"', (seconds, words) => expect(timeLeft(seconds)).toBe(words));
