import type { JobOf } from '../../shared/job';
import type { ErrorInfo, ResultOf } from '../../shared/result';
import { JobRunner } from '../state/job-runner.svelte';
import type { Side } from './rows';

export type PreviewRequest = Pick<JobOf<'preview'>, 'input' | 'search'>;
type Page = ResultOf<'preview'>;

const TYPING_PAUSE_MS = 50;
const MATCHES_PER_PAGE = 50;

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

  /** Shows `request` until the function that it returns is called. */
  follow(request: PreviewRequest): () => void {
    if (request.input.path !== this.#request?.input.path) this.page = undefined;
    this.#request = request;
    this.tally = undefined;
    this.error = undefined;
    this.current = 0;
    const timer = setTimeout(() => this.#load(0), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      this.runner.abandon();
    };
  }

  step(by: 1 | -1): void {
    const { page, tally } = this;
    if (!page || !tally?.matches) return;
    const wanted = this.current + by;
    if (!tally.complete && (wanted < 0 || wanted >= tally.matches)) return;
    this.current = (wanted + tally.matches) % tally.matches;
    if (holds(page, this.current)) return;
    const backwards = by < 0 && page.matchesOnPage === MATCHES_PER_PAGE;
    void this.#load(backwards ? Math.max(0, this.current - MATCHES_PER_PAGE + 1) : this.current);
  }

  stop(): void {
    this.runner.abandon();
  }

  resume(): void {
    void this.#load(this.page?.firstMatch ?? 0);
  }

  async #load(firstMatch: number): Promise<void> {
    if (!this.#request) return;
    const outcome = await this.runner.run(
      { kind: 'preview', ...this.#request, firstMatch },
      ({ preview }) => preview && this.#take(preview),
    );
    if (outcome?.ok) this.#take(outcome.value);
    else if (outcome) this.error = outcome.error;
  }

  #take(page: Page): void {
    const { tally } = this;
    if (!tally || (!tally.complete && page.matches >= tally.matches)) this.tally = page;
    if (page.firstMatch > 0 && page.matchesOnPage === 0) return;
    // Drawing the same text again would lose what the user has selected in it.
    if (!tally || !sameText(page, this.page)) this.page = page;

    if (tally?.complete && page.matchesOnPage === MATCHES_PER_PAGE) this.runner.abandon();
    // A page of long matches holds fewer than usual, and may end before the one wanted.
    const endedEarly = page.complete && page.matchesOnPage > 0 && !holds(page, this.current);
    if (endedEarly && page.firstMatch < this.current) void this.#load(this.current);
  }
}

const holds = (page: Page, match: number): boolean =>
  match >= page.firstMatch && match < page.firstMatch + page.matchesOnPage;

const sameText = (page: Page, other: Page | undefined): boolean =>
  JSON.stringify(page.pieces) === JSON.stringify(other?.pieces);
