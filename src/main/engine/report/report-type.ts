import { InkoutError } from '../../../shared/errors';

export function reportTypeOf(path: string): 'html' | 'json' {
  if (/\.html?$/i.test(path)) return 'html';
  if (/\.json$/i.test(path)) return 'json';
  const message = `Cannot save the report as ${path}: its name must end in .html or .json.`;
  throw new InkoutError('bad-name', message, { file: path });
}
