import { each, L } from './rows.js';

export const FORECASTS = {
  [`post ${L}/history/import`]: ['manager'],
  [`delete ${L}/history`]: ['manager'],
  ...each(
    ['get'],
    [
      `${L}/forecasts/items`,
      `${L}/forecasts/ingredients`,
      `${L}/forecasts/export`,
      `${L}/movements/export`,
    ],
    ['manager', 'stock'],
  ),
  [`get ${L}/prep-list`]: ['manager', 'stock', 'kitchen'],
};
