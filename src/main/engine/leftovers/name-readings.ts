const SHORTEST_PIECE = 5;

/** The ways to read a file name, whose words often run together: `DanaWhitlock2020`, `dwhitlock`. */
export function readingsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[_+]/g, ' ');
  const split = spaced.replace(/(\p{L})(\d)/gu, '$1 $2').replace(/(\d)(\p{L})/gu, '$1 $2');
  const ends = (split.match(/\p{L}{6,40}/gu) ?? []).flatMap((word) =>
    Array.from({ length: word.length - SHORTEST_PIECE }, (_, cut) => [
      word.slice(cut + 1),
      word.slice(0, -cut - 1),
    ]).flat(),
  );
  return [name, spaced, split, spaced.replace(/[-.]/g, ' '), ...ends];
}
