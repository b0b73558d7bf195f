import type { LucideIcon } from '@lucide/svelte';
import Brackets from '@lucide/svelte/icons/brackets';
import List from '@lucide/svelte/icons/list';
import Table2 from '@lucide/svelte/icons/table-2';
import TextWrap from '@lucide/svelte/icons/text-wrap';
import Type from '@lucide/svelte/icons/type';
import type { RuleKind } from './drafts';

interface CardKind {
  kind: RuleKind;
  title: string;
  hint: string;
  icon: LucideIcon;
}

/** The kinds of rule that are typed into a card. */
export const CARD_KINDS: CardKind[] = [
  { kind: 'text', title: 'A word or phrase', hint: 'Wherever it appears', icon: Type },
  { kind: 'words', title: 'A list of words', hint: 'Pasted, or from a file', icon: List },
  {
    kind: 'field',
    title: 'A field, by name',
    hint: 'A column, tag, key or HL7 field',
    icon: Table2,
  },
  {
    kind: 'between',
    title: 'Everything between two markers',
    hint: 'The markers go too',
    icon: Brackets,
  },
  {
    kind: 'line',
    title: 'From a marker to the end of its line',
    hint: 'Such as every line from “Name:” on',
    icon: TextWrap,
  },
];
