import type { Rule } from '../../../shared/rule';
import { foldName } from '../formats/field-name';

/** Shorter words stand inside too many others to count there. */
const SHORTEST_PART = 4;

const fold = (text: string): string => foldName(text).normalize('NFKD').replace(/\p{M}/gu, '');
const wordsOf = (text: string): string[] => text.match(/\p{L}+|\p{N}+/gu) ?? [];

/** Tells whether a text gives away a word of a text or word-list rule. It errs towards yes. */
export function ruleWordTester(rules: readonly Rule[]): (text: string) => boolean {
  const wholeWords = new Set<string>();
  const parts = new Set<string>();
  for (const rule of rules) {
    if (rule.kind !== 'text' && rule.kind !== 'words') continue;
    for (const entry of (rule.kind === 'text' ? [rule.text] : rule.words).map(fold)) {
      const words = wordsOf(entry);
      // Chinese and Japanese have no spaces to tell where a word ends.
      const isOneShortWord = words[0] === entry && /^[a-z\d]{1,3}$/.test(entry);
      if (entry !== '' && (!rule.wholeWords || !isOneShortWord)) parts.add(entry);
      for (const word of words) (word.length < SHORTEST_PART ? wholeWords : parts).add(word);
    }
  }
  const lengths = [...new Set([...parts].map((part) => part.length))];

  return (text) => {
    const folded = fold(text);
    const spaced = fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
    if ([...wordsOf(folded), ...wordsOf(spaced)].some((word) => wholeWords.has(word))) return true;
    return lengths.some((length) => {
      for (let at = 0; at + length <= folded.length; at++) {
        if (parts.has(folded.slice(at, at + length))) return true;
      }
      return false;
    });
  };
}
