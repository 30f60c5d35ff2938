/** An order from before Hotpass, or from another till. It has no workflow, payment or stock. */
export interface ImportedOrder {
  day: string;
  /** HH:mm, if the file has it. */
  time?: string | null;
  /** The file's own order number. With the day, it identifies an order that is imported again. */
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
  /** Missing on a day that version 1 summed. */
  netSales?: number;
}

export interface ImportedLine extends Omit<ImportedUnits, 'netSales'> {
  /** With `tax`, like the sales of Hotpass's own orders. */
  total: number;
  /** Missing if the file does not say. */
  tax?: number;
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
  /** Dish names per file, counting each variant. Keeps a day's sum within one document. */
  names: 10_000,
  /** How many skipped rows and unmatched names are listed. The counts include them all. */
  listed: 1000,
} as const;
