import { isContinuation } from '../io/bytes';

/** Shown at each end of a long stretch of text. */
const HEAD_BYTES = 900;
const TAIL_BYTES = 900;
/** A file's opening is shown at more length while no match has been found. */
const OPENING_BYTES = 6000;

export interface Excerpt {
  text: string;
  line: number;
}

export interface Abridged {
  head: Excerpt;
  /** Bytes left out after the head. */
  gap: number;
  /** There when the gap is. */
  tail?: Excerpt;
}

const decode = (bytes: Buffer): string =>
  bytes
    .toString()
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff/, '');

/** Kept or removed text of any length, of which only the two ends are held. */
export class Stretch {
  length = 0;
  private head = Buffer.alloc(0);
  private tail = Buffer.alloc(0);
  private endLine: number;

  constructor(
    private readonly line: number,
    private readonly lineBreak: number,
  ) {
    this.endLine = line;
  }

  add(bytes: Buffer, endLine: number): void {
    const room = OPENING_BYTES - this.head.length;
    if (room > 0) this.head = Buffer.concat([this.head, bytes.subarray(0, room)]);
    this.tail = Buffer.concat([this.tail, bytes.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
    this.length += bytes.length;
    this.endLine = endLine;
  }

  /** Both ends. */
  abridged(): Abridged {
    if (this.length <= HEAD_BYTES + 2 * TAIL_BYTES) return this.opening();
    const head = this.cutHead(HEAD_BYTES);
    const { excerpt: tail, bytes } = this.cutTail();
    return {
      head: { text: decode(head), line: this.line },
      gap: this.length - head.length - bytes,
      tail,
    };
  }

  /** The start alone. */
  opening(): Abridged {
    const head = this.length <= OPENING_BYTES ? this.head : this.cutHead(OPENING_BYTES - 1);
    return { head: { text: decode(head), line: this.line }, gap: this.length - head.length };
  }

  /** Ends after a line where that loses little, and otherwise between characters. */
  private cutHead(most: number): Buffer {
    let end = this.head.lastIndexOf(this.lineBreak, most - 1) + 1;
    if (end < most / 2) for (end = most; end > most - 3 && isContinuation(this.head[end]);) end--;
    return this.head.subarray(0, end);
  }

  private cutTail(): { excerpt: Excerpt; bytes: number } {
    let start = this.tail.indexOf(this.lineBreak) + 1;
    if (start === 0 || start > TAIL_BYTES / 2)
      for (start = 0; start < 3 && isContinuation(this.tail[start]);) start++;
    const tail = this.tail.subarray(start);
    const breaks = tail.reduce((count, byte) => count + Number(byte === this.lineBreak), 0);
    return { excerpt: { text: decode(tail), line: this.endLine - breaks }, bytes: tail.length };
  }
}
