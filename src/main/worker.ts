// The utility process: jobs in, progress and results out.
import { toErrorInfo } from '../shared/errors';
import type { Job } from '../shared/job';
import { toWorkerSchema, type FromWorker } from '../shared/worker-messages';
import { runJob } from './engine/run-job';

const running = new Map<number, AbortController>();
const post = (message: FromWorker): void => process.parentPort.postMessage(message);

async function run(id: number, job: Job): Promise<void> {
  const stop = new AbortController();
  running.set(id, stop);
  try {
    const result = await runJob(job, {
      signal: stop.signal,
      onProgress: (progress) => post({ type: 'progress', id, progress }),
      onTemporary: (path) => post({ type: 'temporary', id, path }),
    });
    post({ type: 'done', id, result });
  } catch (error) {
    post({ type: 'failed', id, error: toErrorInfo(error) });
  } finally {
    running.delete(id);
  }
}

process.parentPort.on('message', ({ data }) => {
  const message = toWorkerSchema.parse(data);
  if (message.type === 'run') void run(message.id, message.job);
  else running.get(message.id)?.abort();
});

// Electron may only warn about these, which would leave a job hanging for ever.
process.on('uncaughtException', () => process.exit(1));
process.on('unhandledRejection', () => process.exit(1));
