import type { TextSource } from '../io/bytes';
import type { Run } from '../run';

/** Exports pack to about a tenth of their size. */
const USUAL_EXPANSION = 10;

/**
 * Turns the bytes read from a text into progress through the file on disk, of which this pass
 * stands for `weight`. A read of nothing is the end.
 */
export function meterFor(source: TextSource, weight: number, run: Run): (bytes: number) => void {
  const share = source.share ?? 0;
  let read = 0;
  let reported = 0;
  return (bytes) => {
    read += bytes;
    // Where the length is not known, the bar slows down rather than reach the end too soon.
    const guess = 1 - Math.exp((-2 * read) / (USUAL_EXPANSION * share + 1));
    const part = bytes === 0 ? 1 : source.size ? Math.min(1, read / source.size) : guess;
    const done = Math.round(part * share * weight);
    run.advance(done - reported);
    reported = done;
  };
}
