import type { OfficePage } from '../kit/section.js';

export const stockPages: OfficePage[] = [];
