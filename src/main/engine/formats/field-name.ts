/** The form in which field names are compared: no letter case, one kind of accent and of space. */
export function foldName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toUpperCase().toLowerCase().normalize('NFC');
}

/** The zero-based column that a name such as "3" stands for. */
export function columnNumber(name: string): number | undefined {
  return /^\s*0*[1-9]\d{0,5}\s*$/.test(name) ? Number(name) - 1 : undefined;
}

/** "patientDOB_2" gives "patient" and "dob". Accents are dropped. */
export function wordsOfName(name: string): string[] {
  const spaced = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}
