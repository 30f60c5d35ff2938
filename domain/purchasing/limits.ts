/** Together with the highest price, these keep an order's total below 2^53. */
export const PURCHASING_LIMITS = {
  suppliersPerLocation: 200,
  /** Also the most lines of an order. */
  productsPerSupplier: 500,
  packsPerLine: 10_000,
  openOrdersPerLocation: 1000,
  receiptsPerOrder: 50,
  leadDays: 60,
  coverDays: 30,
} as const;
