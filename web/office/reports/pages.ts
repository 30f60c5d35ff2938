import { lazy } from 'react';
import type { OfficePage } from '../kit/section.js';

export const reportPages: OfficePage[] = [
  {
    path: 'reports',
    title: 'Sales',
    right: 'read_books',
    Screen: lazy(() => import('./report.js')),
  },
  {
    path: 'compare',
    title: 'Compare locations',
    right: 'read_books',
    Screen: lazy(() => import('./compare.js')),
  },
  {
    path: 'closing',
    title: 'Closing check',
    right: 'read_books',
    Screen: lazy(() => import('./closing.js')),
  },
  {
    path: 'past-sales',
    title: 'Past sales',
    right: 'manage_location',
    Screen: lazy(() => import('./past-sales.js')),
  },
];
