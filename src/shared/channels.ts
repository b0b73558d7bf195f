import type { Bridge } from './ipc';

/** The methods of the bridge that the main process answers, each on a channel of its own. */
export type Method = Exclude<keyof Bridge, 'onEvent'> | 'listen';

export const channelOf = (method: Method): string => `inkout:${method}`;
export const EVENT_CHANNEL = 'inkout:event';
