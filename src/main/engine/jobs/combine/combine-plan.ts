import { InkoutError, toErrorInfo } from '../../../../shared/errors';
import type { JobOf } from '../../../../shared/job';
import type { ResultOf } from '../../../../shared/result';
import type { Run } from '../../run';
import { listWarnings } from '../../warnings';
import { listParts } from './parts';
import { documentWarnings, inspectParts, planTidying } from './tidy-plan';

/** What stands in the way of tidying only. Any other failure stops plain combining too. */
const REFUSALS = ['columns-differ', 'not-text', 'damaged', 'too-large'];

/** Judges from the start of each part, so that it is quick at any size. */
export async function combinePlan(
  job: JobOf<'combine-plan'>,
  run: Run,
): Promise<ResultOf<'combine-plan'>> {
  const { parts, warnings } = await listParts(job.inputs, run);
  const kind = 'combine-plan';
  try {
    const inspected = await inspectParts(parts, false, run);
    warnings.push(...documentWarnings(inspected));
    const plan = await planTidying(inspected);
    return { kind, tidyFindings: plan.findings, ...listWarnings([...warnings, ...plan.warnings]) };
  } catch (error) {
    if (!(error instanceof InkoutError && REFUSALS.includes(error.code))) throw error;
    return { kind, tidyFindings: [], tidyRefusal: toErrorInfo(error), ...listWarnings(warnings) };
  }
}
