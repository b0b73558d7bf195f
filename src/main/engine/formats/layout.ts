export interface CsvLayout {
  format: 'csv';
  /** One ASCII character. */
  delimiter: string;
  /** The decoded text before the first data row: mark, `sep=` line, title rows and header. */
  preamble: string;
  /** The header's cells, unquoted and trimmed. Empty when there is no header. */
  header: string[];
  /** How many cells a row should have. */
  width: number;
  /** For each field name asked for, in order, its zero-based columns. */
  columns: number[][];
}

export interface Hl7Layout {
  format: 'hl7';
  /** Field, component, repeat, escape and subcomponent characters of the first message. */
  separators: string;
}

/** What a scan needs to know of a file's structure before it starts. */
export type Layout = { format: 'xml' | 'json' | 'text' } | CsvLayout | Hl7Layout;
