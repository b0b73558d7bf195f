import { z } from 'zod';
import { jobSchema } from './job';
import { progressSchema } from './progress';
import { errorInfoSchema, resultSchema } from './result';

const id = z.int();

export const toWorkerSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('run'), id, job: jobSchema }),
  z.object({ type: z.literal('cancel'), id }),
]);

export const fromWorkerSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('progress'), id, progress: progressSchema }),
  z.object({ type: z.literal('temporary'), id, path: z.string() }),
  z.object({ type: z.literal('done'), id, result: resultSchema }),
  z.object({ type: z.literal('failed'), id, error: errorInfoSchema }),
]);

export type ToWorker = z.infer<typeof toWorkerSchema>;
export type FromWorker = z.infer<typeof fromWorkerSchema>;
