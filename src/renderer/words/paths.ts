/** Control and direction characters could make a name read as another. */
export const harmless = (name: string): string =>
  name.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

const partsOf = (path: string): string[] =>
  path.split(path.startsWith('/') ? '/' : /[\\/]/).filter(Boolean);

/** The last part of a path, safe to show. */
export const nameOf = (path: string): string => harmless(partsOf(path).at(-1) ?? path);

/** The name of the folder that holds `path`. */
export const folderNameOf = (path: string): string => harmless(partsOf(path).at(-2) ?? '/');

export function isWithin(path: string, root: string): boolean {
  return path.startsWith(root) && /^$|[\\/]/.test(path.charAt(root.length));
}

/** A file as people know it: by name, or by its way down from the dropped folder. */
export function nameWithin(path: string, root: string | undefined): string {
  if (root === undefined || root === path || !isWithin(path, root)) return nameOf(path);
  return harmless(partsOf(path).slice(partsOf(root).length).join('/'));
}

/** Beside the output, but not named after it: its name may hold something that was removed. */
export function reportPathFor(output: string): string {
  const name = partsOf(output).at(-1) ?? '';
  return `${output.slice(0, output.lastIndexOf(name))}Redaction report.html`;
}
