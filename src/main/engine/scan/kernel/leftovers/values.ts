import { byteAt, DOT, isAlphanumeric, isAsciiUpper, isDigit, startsWith } from '../bytes';
import { CharFlag, ValueFlag } from '../codes';
import { Records } from '../memory';
import { Char, flagsOf } from '../text/chars';
import { readEscaped } from '../text/escapes';
import { splitWords, WORD_SIZE, wordEnd, wordHash, words, wordStart } from '../text/words';
import { extendPhrase, FLAG_BITS, followsClosely, lengthFlag, LONGEST_PHRASE } from './phrases';

// Turns one removed value into the entries that the output is searched for.

const SHORTEST_VALUE = 4;
const LONG_NUMBER = 5;
const CODE_SYSTEMS: string[] = [
  'hl7.org',
  'terminology.hl7.org',
  'loinc.org',
  'snomed.info',
  'unitsofmeasure.org',
  'www.w3.org',
  'www.nlm.nih.gov',
];

/** The step's entries, which the host passes on to the table. */
export const entries = new Records(8);

// @inline
function addEntry(hash: u64, flags: i32): void {
  store<u64>(entries.push(), (hash & ~FLAG_BITS) | (<u64>flags));
}

// What `measure` found in the word it was last given.
let length = 0;
let digits = 0;
let capitals = 0;

function measure(word: i32): void {
  length = digits = capitals = 0;
  for (let p = wordStart(word), end = wordEnd(word); p < end; length++) {
    const byte = byteAt(p);
    if (isAlphanumeric(byte)) {
      digits += <i32>isDigit(byte);
      capitals += <i32>isAsciiUpper(byte);
      p++;
      continue;
    }
    const flags = flagsOf(readEscaped(p));
    p = Char.end;
    if (flags & CharFlag.Upper) capitals++;
    // Two Chinese characters say as much as four letters.
    if (flags & CharFlag.Solo) length++;
    if (flags & CharFlag.Solo) capitals++;
    if (flags & CharFlag.Mark) length--;
  }
}

/** Object identifiers and the addresses of code systems, whose words identify nobody. */
function isCodeSystem(p: i32, end: i32): bool {
  if (isDigit(byteAt(p))) {
    let dots = 0;
    for (; p < end && (isDigit(byteAt(p)) || byteAt(p) == DOT); p++)
      dots += <i32>(byteAt(p) == DOT);
    return p == end && dots >= 5;
  }
  if (byteAt(p) == 117) return startsWith(p, 'urn:oid:') || startsWith(p, 'urn:ietf:');
  const host = startsWith(p, 'http://') ? p + 7 : startsWith(p, 'https://') ? p + 8 : 0;
  for (let i = 0; host && i < CODE_SYSTEMS.length; i++) {
    if (startsWith(host, CODE_SYSTEMS[i])) return true;
  }
  return false;
}

/**
 * Zeros follow `end`. `isPartOfMore` is set for a piece of a longer value, such as one component of
 * a name, whose capitalised words count however short the piece is.
 */
export function addValue(start: i32, end: i32, isPartOfMore: bool): void {
  if (startsWith(start, 'tel:')) start += 4;
  else if (startsWith(start, 'mailto:')) start += 7;
  words.clear();
  splitWords(start, end);
  const first = words.first;
  const top = words.top;
  if (first == top) return;
  const isCode = isCodeSystem(wordStart(first), wordEnd(top - WORD_SIZE));

  measure(first);
  const isLongEnough = top - first > WORD_SIZE ? spansEnough(first, top) : length >= SHORTEST_VALUE;
  let isNameLike = !isCode;
  for (let word = first; word < top && !isCode; word += WORD_SIZE) {
    if (word > first) measure(word);
    if (capitals == 0 && digits == 0) isNameLike = false;
    const isSolo =
      length == 2 && wordEnd(word) - wordStart(word) >= 3 && capitals == 1 && isOneChar(word);
    const isName = capitals > 0 && length >= (capitals + digits == length ? 3 : 2) && !isSolo;
    if ((isName || digits >= LONG_NUMBER) && (isLongEnough || isPartOfMore)) {
      addEntry(wordHash(word), ValueFlag.Removed | ValueFlag.NameLike);
    }
  }
  if (!isLongEnough) return;

  // A long value is looked for in pieces, the last of which overlaps the one before.
  const flags = isNameLike ? ValueFlag.Removed | ValueFlag.NameLike : ValueFlag.Removed;
  const piece = LONGEST_PHRASE * WORD_SIZE;
  for (let from = first; from < top; from += piece) {
    addPhrase(max(first, min(from, top - piece)), min(from + piece, top), flags);
    if (isCode) return;
  }
}

function isOneChar(word: i32): bool {
  readEscaped(wordStart(word));
  return Char.end == wordEnd(word);
}

function spansEnough(first: i32, top: i32): bool {
  const end = wordEnd(top - WORD_SIZE);
  let count = 0;
  for (let p = wordStart(first); p < end && count < SHORTEST_VALUE; p = Char.end) {
    count += flagsOf(readEscaped(p)) & CharFlag.Solo ? 2 : 1;
  }
  return count >= SHORTEST_VALUE;
}

function addPhrase(first: i32, top: i32, flags: i32): void {
  let hash = wordHash(first);
  let word = first + WORD_SIZE;
  for (; word < top && followsClosely(word); word += WORD_SIZE) hash = extendPhrase(hash, word);
  const count = (word - first) / WORD_SIZE;
  if (word == top || wordEnd(word - WORD_SIZE) - wordStart(first) >= SHORTEST_VALUE) {
    if (count > 1) addEntry(wordHash(first), lengthFlag(count));
    addEntry(hash, flags);
  }
  if (word < top && wordEnd(top - WORD_SIZE) - wordStart(word) >= SHORTEST_VALUE) {
    addPhrase(word, top, flags);
  }
}
