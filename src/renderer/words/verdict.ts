import type { ErrorInfo, FileOutcome } from '../../shared/result';

import { plainMessage } from './message';

export type Tone = 'info' | 'success' | 'warning' | 'error';

/** The headline of a job's end. */
export interface Verdict {
  tone: Tone;
  title: string;
  detail: string;
}

export const wasLeftOut = ({ status }: FileOutcome): boolean =>
  status === 'failed' || status === 'skipped';

/** `safety` says what became of the user's files. */
export function failureVerdict(error: ErrorInfo, title: string, safety: string): Verdict {
  if (error.code === 'cancelled') return { tone: 'info', title: 'Cancelled', detail: safety };
  return { tone: 'error', title, detail: `${plainMessage(error)} ${safety}` };
}
