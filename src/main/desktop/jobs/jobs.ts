import { InkoutError } from '../../../shared/errors';
import type { Outcome } from '../../../shared/ipc';
import type { Job } from '../../../shared/job';
import type { Progress } from '../../../shared/progress';
import type { Result } from '../../../shared/result';
import type { Activity } from './activity';
import { isQuery, type Supervisor } from './supervisor';

interface Running {
  job: Job;
  stop: AbortController;
  ended: Promise<unknown>;
}

const usesUndoFolder = (job: Job): boolean => 'undoFolder' in job;

/** The window's running jobs, by the ids that it gave them. */
export class Jobs {
  private readonly running = new Map<number, Running>();

  constructor(
    private readonly supervisor: Supervisor,
    private readonly activity: Activity,
    private readonly onProgress: (id: number, progress: Progress) => void,
  ) {}

  get undoFolderInUse(): boolean {
    return [...this.running.values()].some(({ job }) => usesUndoFolder(job));
  }

  async run(id: number, job: Job): Promise<Outcome<Result>> {
    if (this.running.has(id) || (usesUndoFolder(job) && this.undoFolderInUse)) {
      throw new InkoutError('busy', 'This job is already running. Wait for it, or cancel it.');
    }
    const counts = !isQuery(job);
    const stop = new AbortController();
    const onProgress = (progress: Progress): void => {
      if (stop.signal.aborted) return;
      if (counts) this.activity.update(id, progress);
      this.onProgress(id, progress);
    };
    if (counts) this.activity.update(id);
    const ended = this.supervisor.run(job, { signal: stop.signal, onProgress }).finally(() => {
      stop.abort();
      this.running.delete(id);
      this.activity.end(id);
    });
    this.running.set(id, { job, stop, ended });
    return ended;
  }

  cancel(id: number): void {
    this.running.get(id)?.stop.abort();
  }

  /** Settles when they have stopped and their temporary files are gone. */
  async cancelAll(): Promise<void> {
    const all = [...this.running.values()];
    for (const { stop } of all) stop.abort();
    await Promise.allSettled(all.map(({ ended }) => ended));
  }
}
