import type { ErrorInfo } from '../../../shared/result';
import type { Run } from '../run';
import { TASKS, type TaskFactory, type TaskName } from './tasks';

/** What every thread of one `runTasks` call is given. */
export interface Share {
  name: TaskName;
  setup: unknown;
  items: readonly unknown[];
  /** One shared counter: the index of the next item that nobody has taken. */
  next: Int32Array;
  bufferSize: number;
}

export type ThreadMessage =
  | { type: 'values'; values: [index: number, value: unknown][]; bytes: number }
  | { type: 'temporary'; path: string }
  | { type: 'debug'; line: string }
  | { type: 'failed'; error: ErrorInfo };

/** Takes items until none is left. */
export async function workThrough(
  { name, setup, items, next }: Share,
  run: Run,
  deliver: (index: number, value: unknown) => void,
): Promise<void> {
  const { createTask } = await TASKS[name]();
  const task = (createTask as unknown as TaskFactory<unknown, unknown, unknown>)(setup, run);
  for (;;) {
    await run.breathe();
    const index = Atomics.add(next, 0, 1);
    if (index >= items.length) return;
    deliver(index, await task(items[index]));
  }
}
