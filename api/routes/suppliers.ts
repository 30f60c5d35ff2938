import type { Route } from '../route.js';

export const supplierRoutes: Route[] = [];
