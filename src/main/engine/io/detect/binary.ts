/* eslint-disable no-control-regex -- control bytes are what this file looks for */
import { isUtf8 } from 'node:buffer';
import { EBCDIC, ISO_2022, UNKNOWN_BINARY, type Diagnosis } from '../signatures';

const JUDGED_BYTES = 32 * 1024;
/** Without those that text uses: white space, escape, end of file and the record separators. */
const ODD_CONTROL = /[\0-\x08\x0e-\x19]/;
const ODD_CONTROLS = /\0+|[\x01-\x08\x0e-\x19]/g;

export const hasOddControls = (head: Buffer): boolean =>
  head.includes(0) || ODD_CONTROL.test(head.toString('latin1', 0, 512));

/** Judges what has no signature and is not UTF-16. A run of NULs counts as a single byte. */
export function looksBinary(head: Buffer): Diagnosis | undefined {
  const text = head.toString('latin1', 0, JUDGED_BYTES);
  const controls = text.match(ODD_CONTROLS) ?? [];
  const length = text.replace(/\0+/g, '\0').length;
  if (controls.length >= 8 && controls.length > length * 0.3) return UNKNOWN_BINARY;
  // An export may use one or two as separators; packed or encrypted data has all of them.
  const kinds = new Set(controls.map((control) => control[0])).size;
  const varied = kinds >= 5 && controls.length > length * 0.03;
  return varied && !isUtf8(head) ? UNKNOWN_BINARY : undefined;
}

export function looksIso2022(head: Buffer): Diagnosis | undefined {
  const escaped = head.includes(0x1b) && /\x1b\$(B|@|\)[AC])/.test(head.toString('latin1'));
  return escaped ? ISO_2022 : undefined;
}

/** Nearly all of it is EBCDIC's letters, digits and punctuation, with its space or comma. */
export function looksEbcdic(head: Buffer): Diagnosis | undefined {
  const text = head.toString('latin1', 0, 4096);
  if (text.length < 24 || !/[\x40\x6b]/.test(text) || !/[\xf0-\xf9\x15\x25]/.test(text)) {
    return undefined;
  }
  const foreign = /[^\x05\r\x15\x25\x40\x4b-\x50\x5a-\x61\x6b-\x6f\x7a-\x7f\x81-\xa9\xc1-\xf9]/g;
  const letters = text.match(/[\x81-\xa9\xc1-\xf9]/g)?.length ?? 0;
  const fits = (text.match(foreign)?.length ?? 0) < text.length * 0.01;
  return fits && letters > text.length * 0.3 && !isUtf8(head) ? EBCDIC : undefined;
}
