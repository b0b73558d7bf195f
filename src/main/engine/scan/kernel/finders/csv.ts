import { byteAt, CR, findAny, findByte, isLineBreak, LF, QUOTE, SPACE } from '../bytes';
import { skipByteOrderMark, skipSpace, skipSpaceBack } from '../bytes';
import { LOOK_AHEAD, Note, Style } from '../codes';
import { Records } from '../memory';
import { NO_RULE, note, spelling } from '../rules';
import { hashName, RuleTable } from '../text/folding';
import { Window } from '../window';
import { FieldFinder } from './field';
import { Content } from './finder';

enum At {
  Row,
  Cell,
  Plain,
  Quoted,
}

const LONGEST_HEADER = LOOK_AHEAD - 256;
const LONGEST_PADDING = 64;
/** A row is read as a header only if one of its first cells is a known name. */
const CELLS_TRIED = 2;

/** Cells by column. A header that comes again is kept, and the columns follow its order. */
export class CsvFinder extends FieldFinder {
  /** The rule of each column, in order. */
  private columns: Records = new Records(4);
  private nextColumns: Records = new Records(4);
  private headerNames: RuleTable = new RuleTable();
  private width: i32 = 0;
  private delimiter: i32 = 0;
  private state: At = At.Row;
  private column: i32 = 0;
  /** The hash of the header cell read last. */
  private nameHash: u64 = 0;

  constructor() {
    super();
    this.content = Content.OneValue;
  }

  reset(): void {
    super.reset();
    this.columns.clear();
    this.headerNames.clear();
    this.delimiter = byteAt(Window.separators);
    this.state = At.Row;
  }

  /** Call after `reset`, then add the columns and the header's names. */
  setTable(preambleLength: i32, width: i32): void {
    this.pos = Window.start + preambleLength;
    this.width = width;
  }

  addColumn(rule: i32): void {
    store<i32>(this.columns.push(), rule);
  }

  addHeaderName(hash: u64, rule: i32): void {
    if (hash) this.headerNames.add(hash, rule);
  }

  endOfText(): void {
    if (this.state == At.Quoted) {
      super.endOfText();
      if (!this.isOpen) this.malformedAtEnd();
    } else if (this.state != At.Row) this.endRow(Window.end);
  }

  find(): void {
    const limit = Window.limit;
    const delimiter = this.delimiter;
    let p = this.pos;
    while (p < limit) {
      if (this.state == At.Row) {
        p = this.atRow(p);
        continue;
      }
      if (this.state == At.Cell) p = this.atCell(p);
      if (this.state == At.Quoted) {
        p = this.inQuotes(p, limit);
        continue;
      }
      p = findAny(p, limit, delimiter, LF, CR, delimiter);
      if (p >= limit) break;
      if (this.isOpen) this.close(p, p);
      if (byteAt(p) == delimiter) {
        this.column++;
        this.state = At.Cell;
      } else this.endRow(p);
      p++;
    }
    this.pos = p;
  }

  private endRow(p: i32): void {
    if (this.column + 1 != this.width) note(Note.RaggedRow, 0, p);
    this.state = At.Row;
  }

  private atRow(p: i32): i32 {
    if (isLineBreak(byteAt(p))) return p + 1;
    p = skipByteOrderMark(p);
    const end = this.headerNames.isEmpty ? 0 : this.readHeader(p);
    if (end) return end;
    // DOS programs end a file with Ctrl-Z.
    if (byteAt(p) == 26 && p + 1 == Window.end) return p + 1;
    this.column = 0;
    this.state = At.Cell;
    return p;
  }

  private skipPadding(p: i32): i32 {
    for (const stop = p + LONGEST_PADDING; p < stop && byteAt(p) == SPACE;) p++;
    return p;
  }

  private endsCell(p: i32): bool {
    return byteAt(p) == this.delimiter || isLineBreak(byteAt(p)) || p >= Window.end;
  }

  // @inline
  private atCell(p: i32): i32 {
    const first = byteAt(p) == SPACE ? this.skipPadding(p) : p;
    const isQuoted = byteAt(first) == QUOTE;
    const slot = this.columns.first + 4 * this.column;
    const rule =
      <u32>this.column < (<u32>(this.columns.top - this.columns.first)) >> 2
        ? load<i32>(slot)
        : NO_RULE;
    this.state = isQuoted ? At.Quoted : At.Plain;
    if (rule >= 0) this.removeCell(rule, isQuoted ? first : p, isQuoted);
    return isQuoted ? first + 1 : p;
  }

  private removeCell(rule: i32, p: i32, isQuoted: bool): void {
    const isEmpty = isQuoted ? byteAt(p + 1) == QUOTE && this.endsCell(p + 2) : this.endsCell(p);
    if (isEmpty) return;
    const style = isQuoted ? Style.CsvQuotedCell : Style.CsvCell;
    this.open(rule, p, p + <i32>isQuoted, spelling(rule, style));
  }

  private inQuotes(p: i32, limit: i32): i32 {
    p = findByte(p, limit, QUOTE);
    if (p >= limit) return p;
    if (byteAt(p + 1) == QUOTE) return p + 2;
    if (this.endsCell(this.skipPadding(p + 1))) {
      if (this.isOpen) this.close(p, p + 1);
    } else {
      this.malformed(p);
      // A quote that was not doubled. A cell being removed goes on to one that can close it.
      if (this.isOpen && !this.closesNoQuotes(p + 1)) return p + 1;
    }
    this.state = At.Plain;
    return p + 1;
  }

  /** Whether the rest of the line has no quote left. */
  private closesNoQuotes(p: i32): bool {
    return byteAt(findAny(p, min(p + LONGEST_HEADER, Window.end), QUOTE, LF, CR, LF)) != QUOTE;
  }

  /** Reads one cell as a name and returns its end. */
  private readName(p: i32, stop: i32): i32 {
    let start = this.skipPadding(p);
    let end = 0;
    if (byteAt(start) == QUOTE) {
      end = findByte(++start, stop, QUOTE);
      while (end < stop && byteAt(end + 1) == QUOTE) end = findByte(end + 2, stop, QUOTE);
    }
    const cellEnd = findAny(max(start, end), stop, this.delimiter, LF, CR, LF);
    if (!end) end = cellEnd;
    start = skipSpace(start, end - start);
    this.nameHash = hashName(start, skipSpaceBack(end, end - start));
    return cellEnd;
  }

  /** If the row at `p` is a header, takes its columns and returns its end. Otherwise 0. */
  private readHeader(start: i32): i32 {
    const stop = min(start + LONGEST_HEADER, Window.end);
    const columns = this.nextColumns;
    columns.clear();
    let known = 0;
    let unknown = 0;
    let p = start;
    for (; ; p++) {
      p = this.readName(p, stop);
      if (this.headerNames.knows(this.nameHash)) known++;
      else if (this.nameHash) unknown++;
      // A data row shows itself in its first cells.
      if (known == 0 && columns.top - columns.first >= 4 * (CELLS_TRIED - 1)) return 0;
      store<i32>(columns.push(), max(NO_RULE, this.headerNames.ruleOf(this.nameHash)));
      if (p >= stop || byteAt(p) != this.delimiter) break;
    }
    const width = (columns.top - columns.first) >> 2;
    if (!this.endsCell(p) || known <= unknown || known < min(2, this.width)) return 0;
    if (unknown > 0) note(Note.HeaderChanged, 0, start);
    this.keepNumberedColumns(width);
    this.nextColumns = this.columns;
    this.columns = columns;
    this.width = width;
    return p;
  }

  /** A column that was asked for by number may have no name to find it by. */
  private keepNumberedColumns(width: i32): void {
    const old = this.columns;
    const next = this.nextColumns;
    for (let i = 0; i < width && old.first + 4 * i < old.top; i++) {
      const rule = load<i32>(old.first + 4 * i);
      if (rule < 0 || load<i32>(next.first + 4 * i) >= 0) continue;
      let isPlaced = false;
      for (let at = next.first; at < next.top; at += 4)
        isPlaced = isPlaced || load<i32>(at) == rule;
      if (!isPlaced) store<i32>(next.first + 4 * i, rule);
    }
  }
}
