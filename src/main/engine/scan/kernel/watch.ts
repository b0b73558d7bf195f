/** Looks through the text that a step keeps, for what the finders may have missed. */
export abstract class Watch {
  abstract look(): void;
}
