import type { Audit } from './audit.js';
import type { Database } from './database.js';
import type { StockMovements } from './stock-movements.js';

export class PurchaseOrders {
  constructor(
    readonly db: Database,
    readonly movements: StockMovements,
    readonly audit: Audit,
  ) {}
}
