/** The public bounds that several parts share. A refusal names the bound that was passed. */
export const LIMITS = {
  linesPerOrder: 200,
  quantityPerLine: 999,
  optionsPerLine: 50,
  noteCharacters: 500,
  nameCharacters: 200,
  descriptionCharacters: 2000,
  variantsPerDish: 100,
  groupsPerDish: 50,
  optionsPerGroup: 100,
  locationsPerOrganisation: 10_000,
  dishesPerLocation: 5000,
  ingredientsPerLocation: 5000,
  addressesPerAccount: 20,
  bodyBytes: 256 * 1024,
  frameBytes: 16 * 1024,
  fileBytes: 20 * 1024 * 1024,
  /** Keeps the largest possible order far below 2^53. */
  priceMinorUnits: 1_000_000_000,
  stockQuantity: 1_000_000_000,
  /** A card's hold lasts a week. A location can take orders further ahead, up to `preOrderDays`. */
  daysAhead: 6,
  preOrderDays: 28,
  gramsPerLine: 99_999,
  rosterRows: 5000,
  pageItems: 200,
} as const;
