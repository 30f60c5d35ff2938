import { L } from './rows.js';

export const MESSAGES = {
  [`get ${L}/notifications`]: ['manager', 'counter'],
};
