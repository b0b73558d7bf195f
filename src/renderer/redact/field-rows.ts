import type { Field } from '../../shared/result';
import { grouped } from '../../shared/wording';
import { sameField } from './rule-words';

export interface FieldRow extends Field {
  /** Named by the user or by saved rules, but not among the fields of the sample. */
  unseen?: boolean;
}

/** The fields that fit `query`. A name that the sample lacks is offered as well. */
export function fieldRows(fields: Field[], ticked: string[], query: string): FieldRow[] {
  const typed = query.trim();
  const wanted = typed.toLowerCase();
  const unseen = (name: string): FieldRow => ({
    name,
    example: '',
    suggested: false,
    unseen: true,
  });
  const lacks = (rows: Field[], name: string): boolean =>
    !rows.some((row) => sameField(row.name, name));

  const fits = ({ name, label = '', example }: Field): boolean =>
    `${name}\n${label}\n${example}`.toLowerCase().includes(wanted);
  const all = [...ticked.filter((name) => lacks(fields, name)).map(unseen), ...fields];
  const rows = all.filter(fits);
  return typed && lacks(rows, typed) ? [...rows, unseen(typed)] : rows;
}

/** A name that is only typed removes nothing, though it looks like a rule. */
export function isUnticked(fields: Field[], ticked: string[], query: string): boolean {
  if (query.trim() === '') return false;
  const rows = fieldRows(fields, ticked, query);
  return !rows.some((row) => ticked.some((name) => sameField(name, row.name)));
}

export function groupOf({ unseen, suggested }: FieldRow, anySuggested: boolean): string {
  if (unseen) return 'Not seen in the sample';
  if (suggested) return 'Suggested: these look personal';
  return anySuggested ? 'Other fields' : 'Tick those to remove';
}

/** Suggestions below the fold are counted, so that nobody takes those above it for all. */
export function describeFolded(folded: readonly FieldRow[]): string {
  const suggested = folded.filter((row) => row.suggested).length;
  const more = `Show ${grouped(folded.length)} more`;
  return suggested > 0 ? `${more}, ${grouped(suggested)} of them suggested` : more;
}
