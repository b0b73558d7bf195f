import type { FileOutcome } from '../../../shared/result';
import { stampOf } from '../io/identity';
import type { RewriteValue } from './rewrite-task';

/** Call once the file has its final name. */
export function outcomeOf(input: string, value: RewriteValue): FileOutcome {
  if ('error' in value) {
    const status = value.error.code === 'not-text' ? 'skipped' : 'failed';
    return { input, status, replacements: 0, error: value.error };
  }
  const { findings, staged } = value;
  return {
    input,
    status: staged ? 'written' : 'counted',
    replacements: findings.replacements,
    inputBytes: value.bytes,
    inputStamp: value.stamp,
    encoding: findings.plans[0]?.encoding,
    format: findings.plans[0]?.layout.format,
    ...(staged && {
      output: staged.target,
      outputBytes: staged.bytes,
      outputStamp: stampOf(staged.target),
    }),
  };
}
