import { grouped } from '../../shared/wording';

export interface Tally {
  matches: number;
  complete: boolean;
}

/** "3 of 212", with a plus while there may be more. */
export function describePosition(current: number, tally: Tally, searching: boolean): string {
  if (tally.matches > 0) {
    return `${grouped(current + 1)} of ${grouped(tally.matches)}${tally.complete ? '' : '+'}`;
  }
  if (tally.complete) return 'No matches in this file';
  return searching ? 'No matches yet' : 'No matches in the part searched';
}
