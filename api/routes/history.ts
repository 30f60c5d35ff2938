import type { Route } from '../route.js';

export const historyRoutes: Route[] = [];
