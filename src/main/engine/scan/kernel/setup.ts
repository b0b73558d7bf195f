import { CsvFinder } from './finders/csv';
import { EmailFinder } from './finders/email';
import { Finder } from './finders/finder';
import { ForeignFieldWatch } from './finders/foreign-fields';
import { Hl7Finder } from './finders/hl7';
import { JsonFinder } from './finders/json';
import { BetweenFinder, ExactFinder, LineFinder, MarkerFinder } from './finders/markers';
import { NumberFinder } from './finders/numbers';
import { WordFinder } from './finders/words';
import { XmlFinder } from './finders/xml';
import { Base64Watch } from './leftovers/base64';
import { Harvester } from './leftovers/harvest';
import { LeftoverSearch } from './leftovers/search';
import { Flexible } from './markers/flexible';
import { Literal } from './markers/literal';
import { Loose } from './markers/loose';
import { Marker } from './markers/marker';
import { NearMissWatch } from './markers/near-miss';
import { Char } from './text/chars';
import { readEscaped } from './text/escapes';
import { hashName } from './text/folding';

// Constructors and methods as plain functions, which is all that a module can export. Text comes
// as the address and length of UTF-8.

export function newLiteral(text: i32, length: i32): Marker {
  return new Literal(text, length, false);
}

export function newFlexible(text: i32, length: i32, prefixLength: i32, firstBytes: i32): Marker {
  return new Flexible(text, length, prefixLength, firstBytes);
}

export function newLoose(exact: Marker, text: i32, length: i32, firstBytes: i32): Loose {
  return new Loose(exact, text, length, firstBytes);
}

export function setKeyword(
  marker: Loose,
  text: i32,
  length: i32,
  charsAhead: i32,
  before: i32,
  isLast: bool,
): void {
  marker.setKeyword(new Literal(text, length, true), charsAhead, before, isLast);
}

export function newNearMissWatch(rule: i32, marker: Loose): NearMissWatch {
  return new NearMissWatch(rule, marker);
}

export function newExactFinder(rule: i32, text: Marker): Finder {
  return new ExactFinder(rule, text);
}

export function newLineFinder(rule: i32, start: Marker): Finder {
  return new LineFinder(rule, start);
}

export function newBetweenFinder(
  rule: i32,
  start: Marker,
  end: Marker,
  nests: bool,
  notesStrayEnds: bool,
): Finder {
  return new BetweenFinder(rule, start, end, nests, notesStrayEnds);
}

export function stopFinderAt(finder: MarkerFinder, offset: f64): void {
  finder.stopOffset = offset;
}

export function openOffsetOf(finder: Finder): f64 {
  return finder.openOffset;
}

export function newWordFinder(wholeWords: bool, foldCase: bool, isForLeftovers: bool): Finder {
  return new WordFinder(wholeWords, foldCase, isForLeftovers);
}

export function addWord(finder: WordFinder, rule: i32, text: i32, length: i32): void {
  finder.addEntry(rule, text, text + length);
}

export function newEmailFinder(rule: i32): Finder {
  return new EmailFinder(rule);
}

export function newNumberFinder(): Finder {
  return new NumberFinder();
}

export function setNumberRule(finder: NumberFinder, kind: i32, rule: i32): void {
  finder.setRule(kind, rule);
}

export function nameHash(text: i32, length: i32): u64 {
  return hashName(text, text + length);
}

export function newXmlFinder(): Finder {
  return new XmlFinder();
}

export function addXmlField(finder: XmlFinder, rule: i32, element: u64, attribute: u64): void {
  finder.addField(rule, element, attribute);
}

export function newJsonFinder(): Finder {
  return new JsonFinder();
}

export function addJsonField(finder: JsonFinder, rule: i32, text: i32, length: i32): void {
  finder.addField(rule, text, text + length);
}

export function newCsvFinder(): Finder {
  return new CsvFinder();
}

export function setCsvTable(finder: CsvFinder, preambleBreaks: i32, width: i32): void {
  finder.setTable(preambleBreaks, width);
}

export function addCsvColumn(finder: CsvFinder, rule: i32): void {
  finder.addColumn(rule);
}

export function addCsvHeaderName(finder: CsvFinder, rule: i32, text: i32, length: i32): void {
  finder.header.addName(text, text + length, rule);
}

export function newHl7Finder(): Finder {
  return new Hl7Finder();
}

export function addHl7Field(
  finder: Hl7Finder,
  rule: i32,
  segment: i32,
  field: i32,
  component: i32,
  subcomponent: i32,
): void {
  finder.addField(rule, segment, field, component, subcomponent);
}

export function newForeignFieldWatch(): ForeignFieldWatch {
  return new ForeignFieldWatch();
}

export function addForeignField(watch: ForeignFieldWatch, rule: i32, name: u64): void {
  watch.names.add(name, rule);
}

export function newHarvester(finder: Finder): Harvester {
  return new Harvester(finder);
}

export function newBase64Watch(): Finder {
  return new Base64Watch();
}

export function newLeftoverSearch(mostGroups: i32): Finder {
  return new LeftoverSearch(mostGroups);
}

export function addReplacement(search: LeftoverSearch, text: i32, length: i32): void {
  search.addReplacement(text, length);
}

export function forgetHits(search: LeftoverSearch): void {
  search.forgetHits();
}

export function hitCount(search: LeftoverSearch, group: i32): f64 {
  return search.countOf(group);
}

export function unlistedHits(search: LeftoverSearch): f64 {
  return search.unlisted;
}

/** Reads one character with its escape undone. `charEnd` then says where it ends. */
export function charAt(p: i32): i32 {
  return readEscaped(p);
}

export function charEnd(): i32 {
  return Char.end;
}
