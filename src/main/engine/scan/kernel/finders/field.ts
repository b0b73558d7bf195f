import { byteAt, isLineBreak } from '../bytes';
import { Note } from '../codes';
import { note, noteMatch } from '../rules';
import { Window } from '../window';
import { Content, Finder } from './finder';

/** A finder that reads a format's structure. Faults in that are counted under the first rule. */
export abstract class FieldFinder extends Finder {
  constructor() {
    super();
    this.content = Content.Field;
  }

  malformed(p: i32): void {
    note(Note.Malformed, 0, p);
  }

  malformedAtEnd(): void {
    this.malformed(Window.end - <i32>isLineBreak(byteAt(Window.end - 1)));
  }

  /** A field inside one that is being removed still counts for its own rule. */
  countInner(rule: i32, p: i32): void {
    if (rule != this.openRule) noteMatch(rule, p);
  }
}
