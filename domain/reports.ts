/** Of orders that were completed, whether refunded later or not. */
export interface SalesReport {
  orders: number;
  /** In units. */
  items: number;
  /** Totals without tips. */
  sales: number;
  tips: number;
  /** Those made on the report's days, whenever their orders were. */
  refunds: number;
  topItems: { name: string; quantity: number }[];
}

export interface BestSeller {
  item: string;
  name: string;
  quantity: number;
}
