import type { Warning } from '../../shared/result';

const SHOWN_PER_CODE = 200;

/** A result's warning fields. Each code is cut on its own, so no kind hides behind another. */
export function listWarnings(all: readonly Warning[]): {
  warnings: Warning[];
  warningCount: number;
} {
  const seen = new Map<string, number>();
  const warnings = all.filter(({ code }) => {
    const count = (seen.get(code) ?? 0) + 1;
    seen.set(code, count);
    // Every skipped file has to be named, and their number is bounded by the list of inputs.
    return count <= SHOWN_PER_CODE || code === 'skipped';
  });
  return { warnings, warningCount: all.length };
}
