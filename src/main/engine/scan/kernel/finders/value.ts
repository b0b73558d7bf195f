import { byteAt, DASH, DOT, isAlphanumeric, PLUS } from '../bytes';
import { FormatCode, Style } from '../codes';
import { spelling } from '../rules';
import { insideJsonString } from '../text/json-context';
import { Window } from '../window';
import { Finder } from './finder';

function isScalarByte(byte: i32): bool {
  return isAlphanumeric(byte) || byte == DOT || byte == DASH || byte == PLUS;
}

/** A finder of pieces of text, whose replacement must not break the file's format. */
export abstract class ValueFinder extends Finder {
  addValue(rule: i32, start: i32, end: i32): void {
    let style = Style.Inline;
    if (
      Window.format == FormatCode.Json &&
      isScalarByte(byteAt(start)) &&
      !insideJsonString(start)
    ) {
      // A bare JSON number cannot hold words, so it becomes a string, or else ends in a zero.
      for (const stop = end + 64; end < stop && isScalarByte(byteAt(end));) end++;
      style = isScalarByte(byteAt(start - 1)) ? Style.Digits : Style.JsonValue;
    }
    this.add(start, end, spelling(rule, style));
  }
}
