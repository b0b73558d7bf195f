import { rm } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { utilityProcess, type UtilityProcess } from 'electron';
import type { Outcome } from '../../../shared/ipc';
import type { Job } from '../../../shared/job';
import type { Progress } from '../../../shared/progress';
import type { Result } from '../../../shared/result';
import { fromWorkerSchema, type ToWorker } from '../../../shared/worker-messages';
import { bundledPath } from '../bundled';

/** A killed process may sit in a flush for seconds, but it will run no more code. */
const WAIT_FOR_EXIT_MS = 150;

export interface Watch {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

interface Pending {
  onProgress: Watch['onProgress'];
  temporaries: string[];
  settle(outcome: Outcome<Result> | undefined): void;
}

/** One utility process that runs the engine. */
export class WorkerProcess {
  /** False once it has exited or been told to. */
  usable = true;
  /** Whether it was ended from here, as opposed to dying. */
  killed = false;
  private readonly child: UtilityProcess;
  private readonly exited: Promise<void>;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  constructor(serviceName: string) {
    this.child = utilityProcess.fork(bundledPath('out', 'engine', 'worker.cjs'), [], {
      serviceName,
      stdio: 'ignore',
    });
    this.child.on('message', (message) => this.receive(message));
    // Its exit follows. Without a listener, the error would be thrown in this process.
    this.child.on('error', () => undefined);
    this.exited = new Promise((resolve) => this.child.once('exit', () => resolve()));
    void this.exited.then(() => this.abandonPending());
  }

  /**
   * Gives nothing if the process ended first; its temporary files are gone by then. A job that has
   * not stopped `deadlineMs` after being cancelled takes the process with it.
   */
  async run(job: Job, watch: Watch, deadlineMs: number): Promise<Outcome<Result> | undefined> {
    const { signal, onProgress } = watch;
    const id = ++this.lastId;
    let deadline: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      this.post({ type: 'cancel', id });
      deadline = setTimeout(() => this.kill(), deadlineMs);
    };
    signal.addEventListener('abort', cancel);
    try {
      return await new Promise((settle) => {
        this.pending.set(id, { onProgress, temporaries: [], settle });
        this.post({ type: 'run', id, job });
      });
    } finally {
      this.pending.delete(id);
      signal.removeEventListener('abort', cancel);
      clearTimeout(deadline);
    }
  }

  kill(): void {
    if (!this.usable) return;
    this.usable = false;
    this.killed = true;
    const strike = (): void => {
      try {
        // Electron's own kill only asks, and a stuck process does not listen.
        if (this.child.pid) process.kill(this.child.pid, 'SIGKILL');
      } catch {
        // It has just exited.
      }
    };
    if (this.child.pid) strike();
    else this.child.once('spawn', strike);
    void delay(WAIT_FOR_EXIT_MS).then(() => this.abandonPending());
  }

  private post(message: ToWorker): void {
    if (this.usable) this.child.postMessage(message);
  }

  private receive(data: unknown): void {
    const parsed = fromWorkerSchema.safeParse(data);
    if (!parsed.success) {
      this.child.kill();
      return;
    }
    const message = parsed.data;
    const pending = this.pending.get(message.id);
    if (message.type === 'progress') pending?.onProgress(message.progress);
    else if (message.type === 'temporary') pending?.temporaries.push(message.path);
    else if (message.type === 'done') pending?.settle({ ok: true, value: message.result });
    else pending?.settle({ ok: false, error: message.error });
  }

  private abandonPending(): void {
    this.usable = false;
    for (const { temporaries, settle } of this.pending.values()) {
      const remove = (): Promise<unknown> =>
        Promise.allSettled(temporaries.map((path) => rm(path, { force: true, recursive: true })));
      void remove().then(() => settle(undefined));
      // Windows keeps a file until the process that holds it is really gone.
      void this.exited.then(remove);
    }
  }
}
