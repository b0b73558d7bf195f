/** "1 file", "2,400 files". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** Thousands separators without `Intl`, whose first use would slow the command line's start. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "line 3", "lines 3, 9 and 12", or "lines 3, 9, 12 and more" when `total` exceeds those given. */
export function onLines(lines: readonly number[], total = lines.length): string {
  const distinct = [...new Set(lines)].map(String);
  const parts = total > lines.length ? [...distinct, 'more'] : distinct;
  if (parts.length === 1) return `line ${parts[0]}`;
  return `lines ${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return counted(Math.round(bytes), 'byte');
  const units = ['KB', 'MB', 'GB', 'TB'];
  let size = bytes / 1000;
  let unit = 0;
  for (; size >= 999.5 && unit < units.length - 1; unit++) size /= 1000;
  return `${size.toFixed(size < 9.95 ? 1 : 0)} ${units[unit]}`;
}
