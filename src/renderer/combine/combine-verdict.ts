import type { RemovalOutcome } from '../../shared/ipc';
import type { ResultOf, Warning } from '../../shared/result';
import { counted, formatBytes } from '../../shared/wording';
import { nameOf } from '../words/paths';
import type { Verdict } from '../words/verdict';

/** What became of the parts when they were to be deleted. */
export interface Removal {
  trashed: number;
  deleted: number;
  /** Where there is no trash and the user would not delete them for good. */
  kept: number;
  failures: RemovalOutcome['failures'];
}

export function combineWarnings({ warnings }: ResultOf<'combine'>, removal?: Removal): Warning[] {
  const failures = removal?.failures.map((failure) => ({ ...failure, code: 'not-deleted' })) ?? [];
  return [...failures, ...warnings];
}

export function combineVerdict(result: ResultOf<'combine'>, removal?: Removal): Verdict {
  const title = `Combined ${counted(result.parts, 'file')}`;
  const sentences = [`Saved as “${nameOf(result.output)}”, ${formatBytes(result.bytes)}.`];
  if (removal?.trashed) sentences.push(`${counted(removal.trashed, 'part')} moved to the trash.`);
  if (removal?.deleted) sentences.push(`${counted(removal.deleted, 'part')} deleted.`);
  if (removal?.kept) sentences.push(`${counted(removal.kept, 'part')} kept.`);
  if (!removal) sentences.push('The parts are unchanged.');

  const detail = sentences.join(' ');
  return combineWarnings(result, removal).length > 0
    ? { tone: 'warning', title: `${title}, but look at this`, detail }
    : { tone: 'success', title, detail };
}

export function planWarnings(plan: ResultOf<'combine-plan'> | undefined): Warning[] {
  if (!plan) return [];
  const { tidyRefusal, warnings } = plan;
  return tidyRefusal ? [{ ...tidyRefusal, code: 'untidy' }, ...warnings] : warnings;
}

/** A plain join looks into nothing, so what the plan warned of is still true of its result. */
export function withForeseen(
  result: ResultOf<'combine'>,
  foreseen: Warning[],
): ResultOf<'combine'> {
  const unsaid = foreseen.filter(({ code }) => !result.warnings.some((said) => said.code === code));
  return { ...result, warnings: [...result.warnings, ...unsaid] };
}
