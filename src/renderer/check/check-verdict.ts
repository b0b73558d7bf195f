import type { CheckName } from '../../shared/constants';
import type { ResultOf } from '../../shared/result';
import { counted } from '../../shared/wording';
import type { Verdict } from '../words/verdict';

export const CHECK_WORDS: Record<CheckName, { title: string; hint: string }> = {
  footnotes: { title: 'Long footnotes', hint: 'Markdown, over this many characters' },
  'code-lines': { title: 'Long code lines', hint: 'Markdown, this many characters or more' },
  collapses: { title: 'Small collapsed blocks', hint: 'HTML, this content volume or less' },
};

export function checkVerdict(result: ResultOf<'check'>): Verdict {
  const { findings, failures, filesChecked, warningCount } = result;
  const unread =
    failures.length > 0 ? ` ${counted(failures.length, 'file')} could not be read.` : '';
  const detail = `${counted(filesChecked, 'document')} checked.${unread}`;
  if (filesChecked === 0) {
    const reason = unread.trim() || 'No Markdown or HTML document fits the ticked checks.';
    return { tone: unread ? 'error' : 'warning', title: 'Nothing was checked', detail: reason };
  }
  if (findings.length > 0) {
    const documents = counted(new Set(findings.map(({ file }) => file)).size, 'document');
    return {
      tone: 'warning',
      title: `${counted(findings.length, 'finding')} in ${documents}`,
      detail,
    };
  }
  if (failures.length + warningCount > 0) {
    return { tone: 'warning', title: 'No findings, but not everything was checked', detail };
  }
  return { tone: 'success', title: 'No findings', detail };
}
