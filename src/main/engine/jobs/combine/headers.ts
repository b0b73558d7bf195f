import { InkoutError } from '../../../../shared/errors';
import { counted } from '../../../../shared/wording';
import { foldName } from '../../formats/field-name';
import type { InspectedPart } from './inspect-part';
import type { TableTop } from './table-top';

type TablePart = InspectedPart & { table: TableTop };

export interface HeaderPlan {
  /** Parts that repeat the first one's header. */
  repeating: Set<InspectedPart>;
  /** Those of them with title lines of their own, which go with the header. */
  retitled: InspectedPart[];
  /** Parts that go on without a header. */
  headless: InspectedPart[];
}

const DELIMITER_NAMES: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs' };

const namesOf = ({ cells }: TableTop): string[] => cells.map(foldName);
const quoted = (name: string): string => `"${name.length > 60 ? `${name.slice(0, 60)}…` : name}"`;
const nameDelimiter = ({ delimiter }: TableTop): string =>
  DELIMITER_NAMES[delimiter] ?? `"${delimiter}"`;

function refuse({ part }: InspectedPart, cause: string): never {
  const message = `${part.path} ${cause}. Export the parts with the same columns, or combine them without tidying.`;
  throw new InkoutError('columns-differ', message, { file: part.path });
}

/** A row is dropped only on good evidence: taking data for a header would lose it. */
function startsWithHeader({ table }: TablePart, others: readonly InspectedPart[]): boolean {
  if (table.isHeader === 'no') return false;
  const tables = others.flatMap((other) => other.table ?? []);
  if (table.isTable && table.isHeader !== 'possible') return true;
  return tables.some(
    (other) =>
      (table.isTable || other.isTable) &&
      other.nextRow.join('\n') !== table.nextRow.join('\n') &&
      other.isHeader !== 'no' &&
      sharesHeading(table, other),
  );
}

/** A word that starts both parts, and is not in the rows below as a value would be. */
function sharesHeading(one: TableTop, other: TableTop): boolean {
  const below = new Set([...one.nextRow, ...other.nextRow].map(foldName));
  const names = new Set(namesOf(other));
  return namesOf(one).some((name) => name !== '' && names.has(name) && !below.has(name));
}

function compareColumns(first: TablePart, other: TablePart): void {
  const wanted = namesOf(first.table);
  const names = namesOf(other.table);
  const column = Array.from({ length: Math.max(wanted.length, names.length) }).findIndex(
    (_, index) => wanted[index] !== names[index],
  );
  if (column < 0) return;
  const [expected, actual] = [first, other].map(({ table }) => table.cells[column]);
  const place = `column ${column + 1}`;
  const has = (name?: string): string => (name === undefined ? 'nothing' : quoted(name));
  const reordered = [...wanted].sort().join('\n') === [...names].sort().join('\n');
  refuse(
    other,
    `has ${reordered ? 'its columns in another order' : 'other columns'}: ${has(actual)} in ` +
      `${place}, where ${first.part.path} has ${has(expected)}`,
  );
}

function compareShape(first: TablePart, other: TablePart): void {
  const [wanted, width] = [first.table.cells.length, other.table.cells.length];
  if (width !== wanted) {
    refuse(other, `has ${counted(width, 'column')}, where ${first.part.path} has ${wanted}`);
  }
  if (width > 1 && other.table.delimiter !== first.table.delimiter) {
    const [used, expected] = [other, first].map(({ table }) => nameDelimiter(table));
    refuse(other, `separates its columns with ${used}, where ${first.part.path} has ${expected}`);
  }
}

const hasTable = (inspected: InspectedPart): inspected is TablePart => !!inspected.table;

/** Decides which headers to drop, and throws if the parts do not make one table. */
export function planHeaders(parts: readonly InspectedPart[]): HeaderPlan {
  const plan: HeaderPlan = { repeating: new Set(), retitled: [], headless: [] };
  const [first, ...others] = parts.filter(({ blank }) => !blank);
  if (!first || !hasTable(first)) return plan;

  if (!startsWithHeader(first, others)) {
    const isWide = ({ table }: TablePart): boolean => table.isTable && table.cells.length > 1;
    for (const other of isWide(first) ? others.filter(hasTable).filter(isWide) : []) {
      if (other.table.isHeader === 'yes') compareColumns(first, other);
      compareShape(first, other);
    }
    return plan;
  }

  const wanted = new Set(namesOf(first.table).filter((name) => name !== ''));
  for (const other of others) {
    if (!hasTable(other)) refuse(other, `is not a table, as ${first.part.path} is`);
    const { isHeader, titles, cells } = other.table;
    const sharesNames = namesOf(other.table).some((name) => wanted.has(name));
    const headed = isHeader === 'possible' ? sharesNames : isHeader !== 'no';
    const repeats = cells.join('\n') === first.table.cells.join('\n');
    if (headed) compareColumns(first, other);
    compareShape(first, other);
    if (!headed && !repeats) plan.headless.push(other);
    else plan.repeating.add(other);
    if (plan.repeating.has(other) && titles !== '' && titles !== first.table.titles) {
      plan.retitled.push(other);
    }
  }
  return plan;
}
