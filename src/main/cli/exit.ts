import type { ErrorInfo, Result } from '../../shared/result';

export const EXIT = { done: 0, failed: 2, needsLook: 3 } as const;

/** The files that failed in a job that went on with the others. */
export function failuresOf(result: Result): ErrorInfo[] {
  if (result.kind === 'check') return result.failures;
  if (result.kind === 'inspect' || !('files' in result)) return [];
  return result.files
    .filter(({ status }) => status === 'failed')
    .map(({ input, error }) => error ?? { code: 'failed', message: `${input} failed.` });
}

export function needsLook(result: Result, strict: boolean): boolean {
  if (result.kind === 'check' && result.findings.length > 0) return strict;
  return result.warningCount > 0 && (strict || result.kind === 'redact');
}
