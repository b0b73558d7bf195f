/** Shows a list a page at a time, so that 10,000 rows cost no more to draw or tab past than ten. */
export class Pager<Item> {
  #wanted = $state(0);

  constructor(
    private readonly all: () => readonly Item[],
    readonly size: number,
  ) {}

  get total(): number {
    return this.all().length;
  }

  /** Index of the first item shown. */
  get start(): number {
    const index = Math.max(0, Math.min(this.#wanted, this.total - 1));
    return index - (index % this.size);
  }

  get items(): Item[] {
    return this.all().slice(this.start, this.start + this.size);
  }

  reveal(index: number): void {
    this.#wanted = index;
  }
}
