import fc from 'fast-check';

/** The marker rules as they are specified, one position at a time. */
export function modelMarkers(input: string, { start, end, nest, unclosed, replacement }) {
  let output = '';
  let depth = 0;
  let opened = 0;
  let replacements = 0;
  for (let at = 0; at < input.length;) {
    if (depth > 0 && input.startsWith(end, at)) {
      at += end.length;
      if (--depth === 0) [output, replacements] = [output + replacement, replacements + 1];
    } else if ((depth === 0 || nest) && input.startsWith(start, at)) {
      if (depth++ === 0) opened = at;
      at += start.length;
    } else {
      if (depth === 0) output += input[at];
      at++;
    }
  }
  if (depth === 0) return { output, replacements };
  const unclosedLine = input.slice(0, opened).split('\n').length;
  return unclosed === 'keep'
    ? { output: output + input.slice(opened), replacements, unclosedLine }
    : { output: output + replacement, replacements: replacements + 1, unclosedLine };
}

/** Few letters, so that markers overlap themselves and each other. */
const pieces = (minLength: number, maxLength: number) =>
  fc.string({
    unit: fc.constantFrom('a', 'a', 'b', '#', '\n', 'é'),
    minLength,
    maxLength,
    size: 'max',
  });

export const markerCase = fc
  .record({
    start: pieces(1, 4),
    end: pieces(1, 4),
    nest: fc.boolean(),
    unclosed: fc.constantFrom('keep', 'remove'),
    replacement: fc.constantFrom('', 'X', 'a#b', '$&\\1'),
  })
  .chain((markers) => {
    const part = fc.oneof(pieces(0, 6), fc.constantFrom(markers.start, markers.end, markers.end));
    const input = fc.array(part, { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));
    return fc.record({ markers: fc.constant(markers), input });
  });
