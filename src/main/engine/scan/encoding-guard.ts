import { isUtf8 } from 'node:buffer';
import { InkoutError } from '../../../shared/errors';
import type { TextPlan } from './plan';

/** Thrown when a text that began as ASCII turns out not to be UTF-8. The caller scans it again. */
export const NOT_UTF8 = 'not-utf-8';

const isContinuation = (byte = 0): boolean => (byte & 0xc0) === 0x80;
/** A byte-order mark of UTF-16, then a character of the ASCII range. */
const UTF16_PART = /\xff\xfe[^\0]\0|\xfe\xff\0[^\0]/;
/** An accented Latin letter in UTF-8, as it looks after being decoded as Windows-1252. */
const MISREAD_UTF8 = /Ã[\x80-\xbfŒœŠšŸŽž–—‘-„†-•…‰‹›€™ƒˆ˜]/;

function firstInvalid(bytes: Buffer): number {
  const again = Buffer.from(bytes.toString());
  let at = 0;
  while (at < bytes.length && bytes[at] === again[at]) at++;
  return at;
}

/**
 * Looks at one step of the window for signs of a second encoding, in which the rules would not
 * match. Returns their position. Stray bytes matter only to rules with accented letters.
 */
export function findForeignBytes(
  window: Buffer,
  start: number,
  limit: number,
  plan: TextPlan,
  hasAccents: boolean,
): number | undefined {
  if (plan.encoding !== 'utf-8' && !(hasAccents && plan.encoding === 'windows-1252'))
    return undefined;
  for (let i = 0; i < 3 && isContinuation(window[start]) && !isAsciiBefore(window, start); i++)
    start++;
  for (let i = 0; i < 3 && isContinuation(window[limit]); i++) limit++;
  const bytes = window.subarray(start, Math.max(start, limit));
  if (plan.encoding !== 'utf-8') {
    const text = window.toString('utf8', start, limit + 3);
    const found = text.search(MISREAD_UTF8);
    return found < 0 ? undefined : start + Buffer.byteLength(text.slice(0, found));
  }
  if (isUtf8(bytes)) return undefined;
  if (plan.provisional) throw new InkoutError(NOT_UTF8, 'The text is not UTF-8.');
  if (hasAccents) return start + firstInvalid(bytes);
  const found = window.toString('latin1', start, limit + 3).search(UTF16_PART);
  return found < 0 ? undefined : start + found;
}

const isAsciiBefore = (window: Buffer, at: number): boolean => (window[at - 1] ?? 0) < 0x80;
