import { dirname, resolve } from 'node:path';
import { InkoutError } from '../../shared/errors';

/**
 * - `read`: dropped, picked or opened, with all that is inside.
 * - `write`: an output that was suggested or picked.
 * - `overwrite`: an output that the user agreed to replace, or that this run of the app wrote.
 * - `report`: picked as the place for a report.
 */
export type Right = 'read' | 'write' | 'overwrite' | 'report';

/** The paths that the window may name. */
export class Grants {
  private readonly paths: Record<Right, Set<string>> = {
    read: new Set(),
    write: new Set(),
    overwrite: new Set(),
    report: new Set(),
  };

  give(path: string, ...rights: Right[]): void {
    for (const right of rights) this.paths[right].add(resolve(path));
  }

  has(path: string, right: Right): boolean {
    // After a link, `..` leads somewhere other than the path's text says.
    if (resolve(path) !== path) return false;
    if (this.paths[right].has(path)) return true;
    return right === 'read' && dirname(path) !== path && this.has(dirname(path), right);
  }

  /** Throws unless the window holds one of the rights. */
  require(path: string, ...rights: Right[]): void {
    if (rights.some((right) => this.has(path, right))) return;
    throw new InkoutError(
      'not-allowed',
      `Inkout only uses files that you dropped or chose, and ${path} is not one of them. Choose it and try again.`,
      { file: path },
    );
  }
}
