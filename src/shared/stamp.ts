interface FileStatus {
  ino: number;
  size: number;
  mtimeMs: number;
  ctimeMs: number;
}

/**
 * Differs once a file has been changed or replaced. The change time is in it because programs can
 * set the modification time back.
 */
export const stampFrom = ({ ino, size, mtimeMs, ctimeMs }: FileStatus): string =>
  `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
