const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** Lower case without accents. Folder separators sort first, so a folder's files stay together. */
function fold(name: string): string {
  const plain = /[^ -~]/.test(name) ? name.normalize('NFD').replace(/\p{M}/gu, '') : name;
  return plain.toLowerCase().replace(/[\\/]/g, '\0');
}

function endOfNumber(text: string, start: number): number {
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return end;
}

function compareFolded(a: string, b: string): number {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    if (isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j))) {
      while (a[i] === '0') i++;
      while (b[j] === '0') j++;
      const endA = endOfNumber(a, i);
      const longerBy = endA - i - (endOfNumber(b, j) - j);
      if (longerBy !== 0) return longerBy;
      for (; i < endA; i++, j++) if (a[i] !== b[j]) return a.charCodeAt(i) - b.charCodeAt(j);
    } else {
      const difference = a.charCodeAt(i++) - b.charCodeAt(j++);
      if (difference !== 0) return difference;
    }
  }
  return a.length - i - (b.length - j);
}

const compareExactly = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Orders names as people count: part2 before part10. The same in every locale, unlike `Intl`. */
export function compareNaturally(a: string, b: string): number {
  return compareFolded(fold(a), fold(b)) || compareExactly(a, b);
}

/** A sorted copy. On long lists it is several times faster than sorting by `compareNaturally`. */
export function sortNaturally<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Item[] {
  return items
    .map((item) => ({ item, name: nameOf(item), folded: fold(nameOf(item)) }))
    .sort((a, b) => compareFolded(a.folded, b.folded) || compareExactly(a.name, b.name))
    .map(({ item }) => item);
}
