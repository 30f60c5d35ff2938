import type { OfficePage } from './kit/section.js';
import { menuPages } from './menu/pages.js';
import { reportPages } from './reports/pages.js';
import { stockPages } from './stock/pages.js';

export const SECTIONS: Record<string, OfficePage[]> = {
  Menu: menuPages,
  Stock: stockPages,
  Reports: reportPages,
};
