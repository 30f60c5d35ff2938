/** An order from before Hotpass, or from another till. It has no workflow, payment or stock. */
export interface ImportedOrder {
  day: string;
  /** HH:mm, if the file has it. */
  time?: string | null;
  /** The file's own order number. With the day, it is what makes an order the same again. */
  reference: string;
  lines: ImportedLine[];
}

/** As the file spells it. It is matched to the menu whenever it is read. */
export interface ImportedName {
  name: string;
  variant: string | null;
}

export interface ImportedUnits extends ImportedName {
  quantity: number;
}

export interface ImportedLine extends ImportedUnits {
  total: number;
}

export interface SalesTotals {
  orders: number;
  /** In units. */
  items: number;
  sales: number;
}

/** The sum of a day's imported orders. */
export interface ImportedDay extends SalesTotals {
  day: string;
  currency: string;
  dishes: ImportedUnits[];
}

export const HISTORY_LIMITS = {
  fileBytes: 100 * 1024 * 1024,
  /** In one file, each variant counting. It keeps a day's sum within one document. */
  names: 10_000,
  /** Of skipped rows and of names that are not on the menu. All are counted. */
  listed: 1000,
} as const;
