import { isAscii } from 'node:buffer';

const CONTEXT_BYTES = 24;
const FULL_BYTES = 64 * 1024;
/** Fewer bytes past ASCII than this could be strays. */
const TELLING_BYTES = 48;

/** The stretches of a file around its bytes past ASCII, which alone tell encodings apart. */
export class Evidence {
  highBytes = 0;
  private readonly kept = Buffer.allocUnsafe(FULL_BYTES + CONTEXT_BYTES + 2);
  private length = 0;
  /** ASCII bytes still to keep after the last high one. */
  private trailing = 0;

  get bytes(): Buffer {
    return this.kept.subarray(0, this.length);
  }

  get isTelling(): boolean {
    return this.highBytes >= TELLING_BYTES;
  }

  /** Takes consecutive blocks. */
  add(block: Buffer): void {
    if (this.trailing === 0 && isAscii(block)) return;
    let keptUpTo = 0;
    for (let at = 0; at < block.length && this.length < FULL_BYTES; at++) {
      const byte = block[at] as number;
      if (byte >= 0x80) {
        const from = Math.max(keptUpTo, at - CONTEXT_BYTES);
        if (from > keptUpTo) this.kept[this.length++] = 0x0a;
        if (from < at) this.length += block.copy(this.kept, this.length, from, at);
        this.highBytes++;
        this.trailing = CONTEXT_BYTES;
      } else if (this.trailing > 0) this.trailing--;
      else continue;
      this.kept[this.length++] = byte;
      keptUpTo = at + 1;
    }
  }
}

/** Drops a last UTF-8 character that may have been cut short. */
export function withoutCutCharacter(bytes: Buffer): Buffer {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if ((bytes[at] as number) >= 0xc0) return bytes.subarray(0, at);
  }
  return bytes;
}

const piecesByHints = new WeakMap<readonly string[], string[]>();
const MOST_PIECES = 500;

/** The part of each searched text around its first letter past ASCII, in lower case. */
export function hintPieces(hints: readonly string[] | undefined): string[] {
  if (!hints) return [];
  let pieces = piecesByHints.get(hints);
  if (!pieces) {
    pieces = hints
      .filter((hint) => /[^\0-\x7f]/.test(hint))
      .slice(0, MOST_PIECES)
      .flatMap((hint) => /[ -~]{0,8}[^\0-\x7f].{0,8}/u.exec(hint.normalize('NFC')) ?? [])
      .map((piece) => piece.toLowerCase());
    piecesByHints.set(hints, pieces);
  }
  return pieces;
}
