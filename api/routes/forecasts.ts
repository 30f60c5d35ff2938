import type { Route } from '../route.js';

export const forecastRoutes: Route[] = [];
