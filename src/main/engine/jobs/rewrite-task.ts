import type { TaskFactory } from '../threads/tasks';

export const createTask: TaskFactory<undefined, never, never> = () => async (item) => item;
