import type { Route } from '../route.js';

export const purchaseOrderRoutes: Route[] = [];
