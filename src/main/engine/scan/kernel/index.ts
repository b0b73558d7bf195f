// The kernel's exports. ../kernel.ts describes them for the host.

export * from './scan';
export * from './setup';
export { cutsAt, cutsLength, outputLength, replacementCount, splice } from './cuts';
export { accept, inputAt } from './decoder';
export { addEntries, createTable, droppedCount, valueCount } from './leftovers/table';
export { allocate } from './memory';
export { countOf } from './rules';
export { lineAt } from './window';
