import { z } from 'zod';
import { DATA_KINDS, DEFAULT_REPLACEMENT } from './constants';

const typed = z.string().min(1);
const replacement = z.string().default(DEFAULT_REPLACEMENT);
const wordOptions = {
  wholeWords: z.boolean().default(true),
  matchCase: z.boolean().default(false),
};

export const ruleSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('between'),
    start: typed,
    end: typed,
    nest: z.boolean().default(true),
    /** Also match the near misses of both markers: other case, attributes, spacing, escapes. */
    loose: z.boolean().default(false),
    replacement,
  }),
  /** From the marker to the end of its line. The line break stays. */
  z.strictObject({
    kind: z.literal('line'),
    start: typed,
    loose: z.boolean().default(false),
    replacement,
  }),
  z.strictObject({ kind: z.literal('text'), text: typed, ...wordOptions, replacement }),
  z.strictObject({
    kind: z.literal('words'),
    words: z.array(typed).min(1),
    ...wordOptions,
    replacement,
  }),
  z.strictObject({ kind: z.literal('data'), data: z.enum(DATA_KINDS), replacement }),
  z.strictObject({ kind: z.literal('field'), name: typed, replacement }),
]);

export type Rule = z.infer<typeof ruleSchema>;
