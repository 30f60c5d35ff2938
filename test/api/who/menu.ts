import { L } from './rows.js';

export const MENU = {
  [`post ${L}/menu/move`]: ['manager'],
  [`get ${L}/portions`]: ['manager', 'kitchen'],
};
