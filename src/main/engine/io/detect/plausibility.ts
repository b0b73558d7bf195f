import type { Encoding } from '../../../../shared/encodings';
import { loadDecoder } from '../encodings';
import { CANDIDATES, type Model } from './languages';

// Each function scores a decoding: about one point for a byte that reads as ordinary writing, and
// less than none for one that reads as nonsense.

const PAST_ASCII = /[^\0-\x7f]/g;
const IMPOSSIBLE = /[\x80-\x9f\ufffd\ue000-\uf8ff]/;
const EVERYDAY_SIGNS = '€£°§©®™“”„‘’–—…«»\u00a0µ±²³½¼¿¡ºª•·×№،؛؟';
const SIGNS_WITHIN_WORDS = '’–—\u00a0…·';
const IMPOSSIBLE_POINTS = -3;

const isAsciiLetter = (char: string): boolean => /[a-z]/i.test(char);
const isUpper = (char: string): boolean => char !== char.toLowerCase();
const isLower = (char: string): boolean => char !== char.toUpperCase() && char !== 'µ';
const isCased = (char: string): boolean => isUpper(char) || isLower(char);

type Judge = (char: string, before: string, after: string, at: number) => number;

function total(text: string, judge: Judge): number {
  let points = 0;
  for (const { 0: char, index } of text.matchAll(PAST_ASCII)) {
    points += IMPOSSIBLE.test(char)
      ? IMPOSSIBLE_POINTS
      : judge(char, text[index - 1] ?? ' ', text[index + 1] ?? ' ', index);
  }
  return points;
}

function judgeSign(char: string, before: string, after: string): number {
  if (!EVERYDAY_SIGNS.includes(char)) return -1;
  if (SIGNS_WITHIN_WORDS.includes(char)) return before > '\x7f' && after > '\x7f' ? 0 : 1;
  if (isCased(before) && isCased(after)) return -1;
  return '²³½¼ºª±'.includes(char) ? 0.3 : 1;
}

function scoreLatin(text: string, languages: string[]): number {
  const counts = new Map<string, number>();
  const shape = total(text, (char, before, after, at) => {
    if (!isCased(char)) return judgeSign(char, before, after);
    if (isUpper(char) && isLower(before)) return -1;
    if (isLower(char) && isUpper(after) && char !== 'ß') return -0.5;
    const near = text.slice(Math.max(0, at - 2), at + 3);
    if (!isAsciiLetter(near)) return before > '\x7f' || after > '\x7f' ? -0.3 : 0.2;
    const letter = char === 'İ' ? char : char.toLowerCase();
    counts.set(letter, (counts.get(letter) ?? 0) + 1);
    return 0;
  });
  // A list of names mixes languages, so a neighbour's letters count for something too.
  const anyLanguage = languages.join('');
  const fit = (language: string): number =>
    [...counts].reduce(
      (points, [letter, count]) =>
        points + count * (language.includes(letter) ? 1 : anyLanguage.includes(letter) ? 0.6 : 0.2),
      0,
    );
  return shape + Math.max(...languages.map(fit));
}

function scoreAlphabet(text: string, letters: RegExp, frequent: string): number {
  return total(text, (char, before, after) => {
    const letter = char.toLowerCase();
    if (!letters.test(letter)) return judgeSign(char, before, after);
    if (isAsciiLetter(before + after) || (isUpper(char) && isLower(before))) return -1;
    if (before < '\x80' && after < '\x80') return 0.1;
    if (/[ςךםןףץ]/.test(char) && letters.test(after)) return -1;
    return (frequent.includes(letter) ? 1.25 : 0.45) * (isUpper(char) && isUpper(before) ? 0.8 : 1);
  });
}

function scoreCjk(text: string, common: Set<string>, frequent: string): number {
  return total(text, (char, before, after) => {
    const alone = before < '\x80' && after < '\x80';
    // This is how an accented letter or a curly quote swallows the letter after it.
    if (alone && isAsciiLetter(before + after)) return common.has(char) ? 0 : -1;
    if (frequent.includes(char) || '、。，'.includes(char)) return alone ? 1.5 : 3.2;
    if (/[ｦ-ﾟ]/.test(char)) return alone ? -0.5 : 0.55;
    if (common.has(char)) return alone ? 0.5 : 1.8;
    return -0.5;
  });
}

const commonSets = new Map<Encoding, Set<string>>();

async function commonCharacters(encoding: Encoding, model: Model): Promise<Set<string>> {
  let common = commonSets.get(encoding);
  if (common) return common;
  const bytes: number[] = [];
  const lowestTrail = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1;
  for (const [first, last] of model.script === 'cjk' ? model.common : []) {
    for (let code = first; code <= last; code++) {
      if ((code & 0xff) >= lowestTrail) bytes.push(code >> 8, code & 0xff, 0x0a);
    }
  }
  common = new Set((await loadDecoder(encoding))(Buffer.from(bytes)).match(/[^\0-\x7f\ufffd]/g));
  commonSets.set(encoding, common);
  return common;
}

export async function score(text: string, encoding: Encoding, model: Model): Promise<number> {
  if (model.script === 'latin') return scoreLatin(text, model.languages);
  if (model.script === 'alphabet') return scoreAlphabet(text, model.letters, model.frequent);
  return scoreCjk(text, await commonCharacters(encoding, model), model.frequent);
}

/** Damaged UTF-8. Sequences that are valid by chance come out as scattered rare letters. */
export function scoreUtf8(text: string): number {
  const invalid = text.match(/\ufffd/g)?.length ?? 0;
  const likely = text.match(/[a-z][À-ž]|[À-ž](?=[a-z])|[\u2010-\u2027€]/gi)?.length ?? 0;
  const words = text.match(
    /[Ά-ώ]{3,}|[Ё-џ]{3,}|[א-\u06ff]{3,}|[\u0900-\ud7a3]{2,}|\p{Emoji_Presentation}/gu,
  );
  return likely * 4 + (words?.join('').length ?? 0) * 3.5 - invalid * 0.5;
}

let everydayCjk: Set<string> | undefined;

/** The characters in daily use in China, Japan or Korea. */
export async function loadEverydayCjk(): Promise<Set<string>> {
  const sets = CANDIDATES.filter(({ model }) => model.script === 'cjk').map(({ encoding, model }) =>
    commonCharacters(encoding, model),
  );
  return (everydayCjk ??= new Set((await Promise.all(sets)).flatMap((set) => [...set])));
}
