import type { Run } from '../run';

/**
 * Work that threads can share. `createTask` runs once in each thread, and the function it returns
 * once for each item. Setup, items and results must survive structured cloning.
 */
export type TaskFactory<Setup, Item, Value> = (
  setup: Setup,
  run: Run,
) => (item: Item) => Promise<Value>;

/** Each loads a module that exports `createTask`. */
export const TASKS = {
  replace: () => import('../jobs/replace/replace-task'),
  copy: () => import('../jobs/combine/copy-task'),
  check: () => import('../checks/check-task'),
  lane: () => import('../scan/lane-task'),
  remains: () => import('../leftovers/remains-task'),
  rewrite: () => import('../jobs/rewrite-task'),
};

export type TaskName = keyof typeof TASKS;
type FactoryOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>['createTask'];
export type SetupOf<Name extends TaskName> = Parameters<FactoryOf<Name>>[0];
export type ItemOf<Name extends TaskName> = Parameters<ReturnType<FactoryOf<Name>>>[0];
export type ValueOf<Name extends TaskName> = Awaited<ReturnType<ReturnType<FactoryOf<Name>>>>;
