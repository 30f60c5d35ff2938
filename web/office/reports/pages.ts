import type { OfficePage } from '../kit/section.js';

export const reportPages: OfficePage[] = [];
