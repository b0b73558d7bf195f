import type { Leftover } from '../../../shared/result';
import { ORDINARY_WORDS } from './ordinary-words';

const CODE_SYSTEM =
  /^(?:(?:urn:oid:)?[0-2](?:\.\d+){4,}$|urn:(?:ietf|iso|hl7)|https?:\/\/(?:[\w-]+\.)*(?:hl7\.org|loinc\.org|snomed\.info|unitsofmeasure\.org|w3\.org|nih\.gov)(?:\/|$))/i;
/** HL7's own code tables, versions such as 2.5.1, and FHIR definitions on any host. */
const TABLE_OR_VERSION =
  /^(?:HL7\d{4}|\d\.\d\.\d)$|^https?:.*\/(?:StructureDefinition|CodeSystem|ValueSet)\//i;
const DATE_OR_TIME =
  /^(?:(?:19|20)\d\d(?:[-/.]?[01]\d[-/.]?[0-3]\d(?:[T\s]?[\d:.]{4,}.*)?)?|\d\d?[-/.]\d\d?[-/.]\d{2,4})$/;

/** From the most telling kind of value to the least. */
export enum Tier {
  Name,
  Identifier,
  /** Capitalised where it was removed, but found in lower case. */
  LowerCaseName,
  Date,
  Other,
  Ordinary,
}

export const RANKS: Record<Tier, Leftover['rank']> = {
  [Tier.Name]: 'likely',
  [Tier.Identifier]: 'likely',
  [Tier.LowerCaseName]: 'likely',
  [Tier.Date]: 'possible',
  [Tier.Other]: 'possible',
  [Tier.Ordinary]: 'ordinary',
};

/** `value` is spelt as it was found; `wasNameLike` tells of the place where it was removed. */
export function tierOf(value: string, wasNameLike: boolean): Tier {
  const words = value.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const telling = words.filter(
    (word) => !ORDINARY_WORDS.has(word) && !(word === 's' && words.length > 1),
  );
  if (telling.length === 0 || CODE_SYSTEM.test(value) || TABLE_OR_VERSION.test(value))
    return Tier.Ordinary;
  if (DATE_OR_TIME.test(value)) return Tier.Date;
  if (/^https?:\/\//i.test(value)) return Tier.Other;
  if (value.includes('@') || value.replace(/\D/g, '').length >= 5) return Tier.Identifier;
  // Two or three capitals are far more often a code than a name.
  if (!wasNameLike || /^(?:[A-Z\d]{2,3}|[a-z]{2}|[\d\W]+)$/.test(value)) return Tier.Other;
  return /\p{Lu}|\p{Lo}/u.test(value) ? Tier.Name : Tier.LowerCaseName;
}
