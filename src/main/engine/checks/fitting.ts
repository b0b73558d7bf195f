import type { CheckName } from '../../../shared/constants';

const MARKDOWN = /\.(md|markdown|mdown|mkd|mkdn|page|[rq]md)(\.gz)?$/i;
const HTML = /\.(html?|xhtml)(\.gz)?$/i;

/** The checks that suit a file, going by its name. */
export function checksFitting<Check extends { name: CheckName }>(
  path: string,
  checks: readonly Check[],
): Check[] {
  return checks.filter(({ name }) => (name === 'collapses' ? HTML : MARKDOWN).test(path));
}
