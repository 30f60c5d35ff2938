import type { Route } from '../route.js';

export const deadLetterRoutes: Route[] = [];
