import type { Finding } from './result';

/** The file as it is shown. Saved web pages often keep the percent-encoding of their address. */
export function findingFileName({ check, file }: Pick<Finding, 'check' | 'file'>): string {
  if (check !== 'collapses') return file;
  return file.replace(/(%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded);
    } catch {
      return encoded;
    }
  });
}
