/** @typedef {{ title: string, figures: import('./measure.mjs').Figure[] }} Row */

const WIDTH = 760;
const LABEL_WIDTH = 190;
const BAR_WIDTH = 490;
const LINE = 20;

/** @param {string} text */
const escape = (text) => text.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Bars of seconds, each group on its own scale. @param {Row[]} rows */
export function chartOf(rows) {
  let y = 8;
  const parts = rows.flatMap(({ title, figures }) => {
    const longest = Math.max(...figures.map(({ seconds }) => seconds));
    y += LINE + 6;
    const heading = `<text x="12" y="${y}" font-weight="600">${escape(title)}</text>`;
    const bars = figures.map(({ name, seconds }) => {
      const width = Math.max(2, Math.round((BAR_WIDTH * seconds) / longest));
      const fill =
        name === 'Inkout' ? '#3b4fd8' : name.startsWith('Inkout') ? '#9aa5f0' : '#b4b8c2';
      y += LINE;
      return (
        `<text x="${LABEL_WIDTH - 8}" y="${y}" text-anchor="end">${escape(name)}</text>` +
        `<rect x="${LABEL_WIDTH}" y="${y - 12}" width="${width}" height="15" rx="2" fill="${fill}"/>` +
        `<text x="${LABEL_WIDTH + width + 6}" y="${y}">${seconds.toFixed(2)} s</text>`
      );
    });
    return [heading, ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + LINE}" font-family="system-ui, sans-serif" font-size="13" fill="#1c1e26">`,
    '<title>Seconds taken by Inkout and its peers; shorter is better</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
