import type { ErrorInfo } from '../../shared/result';
import { nameOf } from './paths';

/** The engine names files by their whole path, which would bury the rest of the sentence. */
export function plainMessage({ message, file, entry }: ErrorInfo & { entry?: string }): string {
  if (!file) return message;
  const name = nameOf(file);
  const folder = file.slice(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  const short = message.replaceAll(file, () => name);
  const text = folder.length > 1 ? short.replaceAll(folder, '') : short;
  return text.includes(name) ? text : `${entry ? `${entry} in ` : ''}${name}: ${text}`;
}
