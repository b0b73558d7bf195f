import { MATCHES_PER_PAGE } from '../../shared/constants';
import type { JobOf } from '../../shared/job';
import type { ErrorInfo, ResultOf } from '../../shared/result';
import { JobRunner } from '../state/job-runner.svelte';
import type { Side } from './rows';

export type PreviewRequest = Pick<JobOf<'preview'>, 'input' | 'search'>;
type Page = ResultOf<'preview'>;

const TYPING_PAUSE_MS = 50;

/** A live excerpt of one file, which follows the search as it is typed. */
export class Preview {
  /** The file that the user asked to see. */
  path = $state<string>();
  side = $state<Side>('before');
  page = $state.raw<Page>();
  /** The furthest that any scan has come with this search: turning a page starts a new one. */
  tally = $state.raw<Page>();
  current = $state(0);
  error = $state.raw<ErrorInfo>();
  readonly runner = new JobRunner();
  #request?: PreviewRequest;
  /** The last search stays on show until the new one answers, so that typing does not flicker. */
  #outdated = false;
  #firstMatch = 0;

  /** Shows `request` until the function that it returns is called. */
  follow(request: PreviewRequest): () => void {
    if (request.input.path !== this.#request?.input.path) this.page = this.tally = undefined;
    this.#request = request;
    this.#outdated = true;
    this.error = undefined;
    this.current = 0;
    const timer = setTimeout(() => this.#load(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      this.runner.abandon();
    };
  }

  step(by: 1 | -1): void {
    const { tally } = this;
    if (!tally?.matches || this.#outdated) return;
    const wanted = this.current + by;
    if (!tally.complete && (wanted < 0 || wanted >= tally.matches)) return;
    this.current = (wanted + tally.matches) % tally.matches;
    if (firstOnPage(this.current) !== this.#firstMatch) void this.#load();
  }

  stop(): void {
    this.runner.abandon();
  }

  resume(): void {
    void this.#load();
  }

  async #load(): Promise<void> {
    if (!this.#request) return;
    const firstMatch = (this.#firstMatch = firstOnPage(this.current));
    const outcome = await this.runner.run(
      { kind: 'preview', ...this.#request, firstMatch },
      ({ preview }) => preview && this.#take(preview),
    );
    if (outcome?.ok) this.#take(outcome.value);
    else if (outcome) [this.error, this.tally] = [outcome.error, undefined];
  }

  #take(page: Page): void {
    const tally = this.#outdated ? undefined : this.tally;
    this.#outdated = false;
    if (!tally || (!tally.complete && page.matches >= tally.matches)) this.tally = page;
    if (page.firstMatch > 0 && page.matchesOnPage === 0) return;
    // Drawing the same text again would lose what the user has selected in it.
    if (!tally || !sameText(page, this.page)) this.page = page;

    if (tally?.complete && page.matchesOnPage === MATCHES_PER_PAGE) this.runner.abandon();
  }
}

const firstOnPage = (match: number): number => match - (match % MATCHES_PER_PAGE);

const sameText = (page: Page, other: Page | undefined): boolean =>
  JSON.stringify(page.pieces) === JSON.stringify(other?.pieces);
