import type { Encoding } from '../../../../shared/encodings';
import { loadDecoder } from '../encodings';

const JUDGED_BYTES = 8 * 1024;
const KANA_ROW = 0x30;
const ORDERS = ['utf-16le', 'utf-16be'] as const;

const isTextByte = (byte: number): boolean =>
  (byte >= 0x20 && byte < 0x7f) || byte === 0x09 || byte === 0x0a || byte === 0x0d;

/** Latin, Greek, Cyrillic, Hebrew, Arabic, Indic and Thai, without rows that white space mimics. */
const isAlphabetic = (unit: number): boolean =>
  isTextByte(unit) ||
  (unit >= 0xa0 && unit < 0x180) ||
  (unit >= 0x370 && unit < 0x700) ||
  (unit >= 0x900 && unit < 0xe80 && !isTextByte(unit & 0xff)) ||
  (unit >= 0xe00 && unit < 0xe80);

interface Reading {
  encoding: Encoding;
  text: string;
  alphabetic: number;
  /** Units that are two ASCII characters as well, as all are when ASCII is misread. */
  asciiPairs: number;
}

async function read(head: Buffer, encoding: Encoding): Promise<Reading> {
  const text = (await loadDecoder(encoding))(head.subarray(0, JUDGED_BYTES)).replace(/\0+/g, '');
  const reading = { encoding, text, alphabetic: 0, asciiPairs: 0 };
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isAlphabetic(unit)) reading.alphabetic++;
    else if (unit >> 8 !== KANA_ROW && isTextByte(unit >> 8) && isTextByte(unit & 0xff))
      reading.asciiPairs++;
  }
  return reading;
}

/** The byte order in which a searched word of two or more characters occurs. */
export async function hintedUtf16(head: Buffer, pieces: string[]): Promise<Encoding | undefined> {
  const words = pieces.filter((piece) => piece.length >= 2);
  for (const encoding of words.length > 0 ? ORDERS : []) {
    const text = (await loadDecoder(encoding))(head).toLowerCase();
    if (words.some((word) => text.includes(word))) return encoding;
  }
  return undefined;
}

/** Recognises UTF-16 that has no byte-order mark. */
export async function guessUtf16(head: Buffer): Promise<Encoding | undefined> {
  if (head.length < 16 && head.length % 2 === 1) return undefined;
  const readings = await Promise.all(ORDERS.map((encoding) => read(head, encoding)));
  // One letter before a run of NULs, as in a sparse file, is no evidence.
  if (readings.every(({ text }) => text.length < 4 && text.length * 4 < head.length))
    return undefined;
  readings.sort((a, b) => b.alphabetic - a.alphabetic);
  for (const { encoding, text, alphabetic, asciiPairs } of readings) {
    const clear = alphabetic >= text.length * 0.7 && asciiPairs <= text.length * 0.15;
    if (text.length > 0 && clear) return encoding;
  }
  for (const { encoding, text, alphabetic, asciiPairs } of readings) {
    if (text.length < 4 || asciiPairs > text.length * 0.6) continue;
    // Any long text has a line break or a digit, and so a NUL.
    if (!head.includes(0) && (head.length % 2 === 1 || head.length > JUDGED_BYTES * 8)) continue;
    const cjk = text.match(/[\u2010-\u2027\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff9f]/g);
    const emoji = (text.match(/[\ud83c-\ud83e][\udc00-\udfff]/g)?.length ?? 0) * 2;
    if (alphabetic + emoji + (cjk?.length ?? 0) < text.length * 0.95) continue;
    const everyday = await (await import('./plausibility')).loadEverydayCjk();
    const usual = alphabetic + emoji + (cjk?.filter((char) => everyday.has(char)).length ?? 0);
    const sure = head.includes(0) ? 0.85 : text.length >= 6 ? 0.92 : Infinity;
    if (usual >= text.length * sure) return encoding;
  }
  return undefined;
}
