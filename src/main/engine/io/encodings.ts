import { ENCODING_LABELS, ENCODINGS, type Encoding } from '../../../shared/encodings';
import { InkoutError } from '../../../shared/errors';

export type Decoder = (bytes: Uint8Array) => string;

const ALIASES: Partial<Record<Encoding, string>> = {
  'utf-8': 'utf8bom utf8sig cp65001 ascii usascii',
  'utf-16le': 'utf16 ucs2 ucs2le unicode cp1200',
  'utf-16be': 'ucs2be cp1201',
  'windows-1252': 'ansi western',
  'iso-8859-1': 'latin1 l1',
  'iso-8859-2': 'latin2 l2',
  'iso-8859-15': 'latin9 l9',
  'windows-1254': 'iso88599 latin5',
  'windows-1255': 'iso88598 iso88598i',
  'windows-874': 'tis620 iso885911',
  macintosh: 'mac macroman xmacroman',
  shift_jis: 'sjis cp932 ms932 windows31j mskanji xsjis',
  gbk: 'gb2312 cp936 euccn',
  big5: 'cp950 big5hkscs',
  'euc-kr': 'cp949 uhc ksc5601 ksc56011987',
};

const MARKS: Partial<Record<Encoding, Buffer>> = {
  'utf-8': Buffer.of(0xef, 0xbb, 0xbf),
  'utf-16le': Buffer.of(0xff, 0xfe),
  'utf-16be': Buffer.of(0xfe, 0xff),
};

const simplify = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/^(windows|win|ibm|cp)?(?=\d+$)/, 'cp');

export function findEncoding(name: string): Encoding | undefined {
  const wanted = simplify(name);
  return ENCODINGS.find(
    (encoding) => simplify(encoding) === wanted || ALIASES[encoding]?.split(' ').includes(wanted),
  );
}

export function parseEncoding(name: string): Encoding {
  const encoding = findEncoding(name);
  if (encoding) return encoding;
  const message = `"${name}" is not an encoding that Inkout knows. Use one of: `;
  throw new InkoutError('encoding', `${message}${ENCODINGS.join(', ')}.`);
}

export const isUtf16 = (encoding: Encoding): boolean => encoding.startsWith('utf-16');

/** The byte-order mark; empty for an encoding that has none. */
export const markOf = (encoding: Encoding): Buffer => MARKS[encoding] ?? Buffer.alloc(0);

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const loadIconv = async (): Promise<typeof import('iconv-lite')> =>
  (await import('iconv-lite')).default;

/** Encodes without a mark. Throws, with the code `encoding`, if a character has no bytes. */
export async function loadEncoder(encoding: Encoding): Promise<(text: string) => Uint8Array> {
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'utf-8') return (text) => Buffer.from(text);
  const iconv = await loadIconv();
  return (text) => {
    // Code pages hold accented letters only in their composed form. U+FFFD stands for their gaps.
    for (const form of text.includes('\ufffd') ? [] : [text, text.normalize('NFC')]) {
      const bytes = iconv.encode(form, encoding);
      if (iconv.decode(bytes, encoding) === form) return bytes;
    }
    throw new InkoutError(
      'encoding',
      `The replacement has a character that the file's encoding, ${ENCODING_LABELS[encoding]}, ` +
        'cannot hold. Use plainer characters, or save the file as UTF-8 first.',
    );
  };
}

export async function encodeText(text: string, encoding: Encoding): Promise<Uint8Array> {
  return (await loadEncoder(encoding))(text);
}

/** A mark is kept as U+FEFF, and invalid bytes become U+FFFD. Each call stands alone. */
export async function loadDecoder(encoding: Encoding): Promise<Decoder> {
  if (encoding === 'utf-8') return (bytes) => asBuffer(bytes).toString();
  if (encoding === 'utf-16le') return (bytes) => asBuffer(bytes).toString('utf16le');
  if (encoding === 'utf-16be') {
    return (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le');
  }
  const iconv = await loadIconv();
  return (bytes) => iconv.decode(asBuffer(bytes), encoding, { stripBOM: false });
}
