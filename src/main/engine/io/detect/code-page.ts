import type { Encoding } from '../../../../shared/encodings';
import { loadDecoder } from '../encodings';
import type { Evidence } from './evidence';
import { CANDIDATES } from './languages';
import { score, scoreUtf8 } from './plausibility';

const SCORED_BYTES = 6 * 1024;
/** A double-byte encoding has to earn this, so that stray bytes never make one. */
const DOUBLE_BYTE_POINTS = 3;
/** Text that reads this well in Latin letters is in no other script, which saves loading those. */
const PLAINLY_LATIN = 0.85;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function hintPoints(text: string, pieces: string[], highBytes: number): number {
  if (pieces.length === 0) return 0;
  const lower = text.toLowerCase();
  const found = pieces.filter((piece) => lower.includes(piece));
  // A single letter turns up by chance in the wrong encoding; a word does not.
  if (found.some((piece) => piece.length >= 2)) return 8 + highBytes / 2;
  return found.length > 0 ? 3 : 0;
}

/** GB18030 is GBK plus four-byte characters, and Latin-1 has no use for what 1252 adds to it. */
function widen(encoding: Encoding, raw: string): Encoding {
  if (encoding === 'gbk' && /[\x81-\xfe]\d[\x81-\xfe]\d/.test(raw)) return 'gb18030';
  return encoding === 'iso-8859-1' && /[\x80-\x9f]/.test(raw) ? 'windows-1252' : encoding;
}

/** The encoding of bytes that are not plain UTF-8. */
export async function guessCodePage(
  { bytes }: Evidence,
  pieces: string[],
  declared: Encoding | undefined,
): Promise<Encoding> {
  const asUtf8 = bytes.toString();
  const invalid = countOf(asUtf8, /\ufffd/g);
  if (invalid > 0 && countOf(asUtf8, /[^\0-\x7f\ufffd]/g) >= invalid * 4) return 'utf-8';

  const raw = bytes.toString('latin1');
  const scored = bytes.subarray(0, SCORED_BYTES);
  const highBytes = countOf(raw.slice(0, SCORED_BYTES), /[\x80-\xff]/g);
  if (declared && declared !== 'utf-8') {
    const encoding = widen(declared, raw);
    const text = (await loadDecoder(encoding))(scored);
    if (countOf(text, /\ufffd/g) <= highBytes / 20) return encoding;
  }

  const utf8Points = scoreUtf8(scored.toString()) + hintPoints(asUtf8, pieces, highBytes);
  // Bytes that read as nothing in any encoding are strays in UTF-8, which can hold any replacement.
  let best: { encoding: Encoding; points: number } = {
    encoding: 'utf-8',
    points: Math.max(0, utf8Points),
  };
  let plainlyLatin = false;
  for (const { encoding, model, rarity } of CANDIDATES) {
    if (plainlyLatin && model.script !== 'latin') continue;
    const decode = await loadDecoder(encoding);
    const hinted = pieces.length > 0 ? hintPoints(decode(bytes), pieces, highBytes) : 0;
    const earned = (await score(decode(scored), encoding, model)) + hinted;
    if (model.script === 'cjk' && earned < DOUBLE_BYTE_POINTS) continue;
    const points = earned - rarity - (rarity > 0 ? highBytes * 0.02 : 0);
    if (points <= best.points) continue;
    best = { encoding, points };
    const settled = hinted > 0 || pieces.length === 0;
    const fit = settled && model.script === 'latin' ? (earned - hinted) / highBytes : 0;
    if (rarity === 0 && fit >= 1) break;
    plainlyLatin ||= fit >= PLAINLY_LATIN;
  }
  return widen(best.encoding, raw);
}
