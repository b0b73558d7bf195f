/** An address in the kernel's memory, or the handle of one of its objects. */
export type Pointer = number;
/** The address and length of some UTF-8. */
export type Text = [at: Pointer, length: number];

/** The exports of kernel/index.ts, where each is explained. */
export interface KernelApi {
  memory: WebAssembly.Memory;
  allocate(bytes: number): Pointer;
  create(capacity: number, ruleCount: number): Pointer;

  newLiteral(...text: Text): Pointer;
  newFlexible(...args: [...Text, prefixLength: number, firstBytes: number]): Pointer;
  newLoose(exact: Pointer, ...args: [...Text, firstBytes: number]): Pointer;
  setKeyword(
    marker: Pointer,
    ...args: [...Text, charsAhead: number, before: number, isLast: boolean]
  ): void;
  newNearMissWatch(rule: number, marker: Pointer): Pointer;
  newExactFinder(rule: number, text: Pointer): Pointer;
  newLineFinder(rule: number, start: Pointer): Pointer;
  newBetweenFinder(
    rule: number,
    start: Pointer,
    end: Pointer,
    nests: boolean,
    notesStrayEnds: boolean,
  ): Pointer;
  stopFinderAt(finder: Pointer, offset: number): void;
  openOffsetOf(finder: Pointer): number;
  newWordFinder(wholeWords: boolean, foldCase: boolean, isForLeftovers: boolean): Pointer;
  addWord(finder: Pointer, rule: number, ...text: Text): void;
  newEmailFinder(rule: number): Pointer;
  newNumberFinder(): Pointer;
  setNumberRule(finder: Pointer, kind: number, rule: number): void;
  nameHash(...text: Text): bigint;
  newXmlFinder(): Pointer;
  addXmlField(finder: Pointer, rule: number, element: bigint, attribute: bigint): void;
  newJsonFinder(): Pointer;
  addJsonField(finder: Pointer, rule: number, ...text: Text): void;
  newCsvFinder(): Pointer;
  setCsvTable(finder: Pointer, preambleBreaks: number, width: number): void;
  addCsvColumn(finder: Pointer, rule: number): void;
  addCsvHeaderName(finder: Pointer, rule: number, ...text: Text): void;
  newForeignFieldWatch(): Pointer;
  addForeignField(watch: Pointer, rule: number, name: bigint): void;
  newHl7Finder(): Pointer;
  addHl7Field(
    finder: Pointer,
    rule: number,
    segment: number,
    field: number,
    component: number,
    subcomponent: number,
  ): void;

  separatorsAt(): Pointer;
  beginText(
    format: number,
    lineBreak: number,
    decoding: number,
    isNewEncoding: boolean,
    hasValueRules: boolean,
  ): void;
  useFinder(finder: Pointer): void;
  useHarvester(harvester: Pointer): void;
  useWatch(watch: Pointer): void;
  inputAt(): Pointer;
  accept(length: number): number;
  prepare(step: number, held: number): void;
  find(isLastStep: boolean): void;
  watch(): void;
  slide(): number;
  stateSize(): number;
  saveState(to: Pointer): void;
  loadState(from: Pointer): void;

  cutsAt(): Pointer;
  cutsLength(): number;
  outputLength(): number;
  splice(output: Pointer, capacity: number): number;
  replacementCount(): number;
  countOf(kind: number, rule: number): number;
  lineAt(position: Pointer): number;
  charAt(position: Pointer): number;
  charEnd(): Pointer;

  newHarvester(finder: Pointer): Pointer;
  harvest(isLastStep: boolean): number;
  entriesAt(): Pointer;
  createTable(mostBits: number): void;
  addEntries(first: Pointer, top: Pointer): void;
  valueCount(): number;
  droppedCount(): number;
  newBase64Watch(): Pointer;
  newLeftoverSearch(mostGroups: number): Pointer;
  addReplacement(search: Pointer, ...text: Text): void;
  forgetHits(search: Pointer): void;
  hitCount(search: Pointer, group: number): number;
  unlistedHits(search: Pointer): number;
}

/** The calls of kernel/host.ts whose answers depend on the scan. */
export interface KernelListener {
  noteLine(kind: number, rule: number, line: number): void;
  spell(rule: number, style: number, separators: Pointer): Pointer;
  decodeSequence(start: Pointer, length: number): number;
  leftoverAt(group: number, flags: number, start: Pointer, end: Pointer, line: number): void;
}
