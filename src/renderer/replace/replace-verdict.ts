import type { ResultOf } from '../../shared/result';
import { counted } from '../../shared/wording';
import { type Verdict, wasLeftOut } from '../words/verdict';

type Replaced = ResultOf<'replace'>;

export const describeMatches = (matches: number, files: number): string =>
  `${counted(matches, 'match', 'matches')} in ${counted(files, 'file')}`;

export function countVerdict({ files, replacements }: Replaced): Verdict {
  const leftOut = files.filter(wasLeftOut).length;
  const unread = leftOut > 0 ? ` ${counted(leftOut, 'file')} will be left alone.` : '';
  const hits = files.filter((file) => file.replacements > 0 && !wasLeftOut(file));
  if (replacements === 0 || hits.length === 0) {
    const detail = `Capital letters and spaces must be just as in the file.${unread}`;
    return { tone: 'warning', title: 'Nothing to replace', detail };
  }
  const matches = hits.reduce((sum, file) => sum + file.replacements, 0);
  return {
    tone: leftOut > 0 ? 'warning' : 'info',
    title: `Found ${describeMatches(matches, hits.length)}`,
    detail: `Nothing has been changed yet.${unread}`,
  };
}

/** The run gets only files with matches, so what the count could not search is added to its result. */
export function withUnsearched(result: Replaced, count: Replaced): Replaced {
  const inRun = new Set<string | undefined>(result.files.map(({ input }) => input));
  const skipped = count.warnings.filter(({ code, file }) => code === 'skipped' && !inRun.has(file));
  return {
    ...result,
    files: [...result.files, ...count.files.filter(wasLeftOut)],
    warnings: [...result.warnings, ...skipped],
    warningCount: result.warningCount + skipped.length,
  };
}

export function replaceVerdict({ files, replacements, warningCount }: Replaced): Verdict {
  const changed = files.filter(({ status }) => status === 'written').length;
  const leftOut = files.filter(wasLeftOut).length;
  if (changed === 0) {
    const tone = leftOut > 0 ? 'error' : 'warning';
    return { tone, title: 'Nothing was replaced', detail: 'Your files are unchanged.' };
  }
  const done = `Replaced ${describeMatches(replacements, changed)}`;
  if (leftOut > 0) {
    const title = `${counted(leftOut, 'file was', 'files were')} not changed`;
    return { tone: 'warning', title, detail: `${done}.` };
  }
  if (warningCount > 0) {
    return { tone: 'warning', title: 'Replaced, but look at this', detail: `${done}.` };
  }
  return { tone: 'success', title: done, detail: 'Everything else in them is as it was.' };
}

export function undoVerdict({ restored, warningCount }: ResultOf<'undo'>): Verdict {
  const detail = `${counted(restored.length, 'file')} restored.`;
  if (warningCount > 0) return { tone: 'warning', title: 'Not everything was undone', detail };
  if (restored.length === 0) return { tone: 'warning', title: 'There was nothing to undo', detail };
  return { tone: 'success', title: 'The replacement was undone', detail };
}
