/** A printed line, with `right` at its far end. Null is a rule across the paper. */
export type PaperLine = {
  text: string;
  right?: string;
  style: 'plain' | 'bold' | 'large' | 'inverted';
} | null;

export const plain = (text: string): PaperLine => ({ text, style: 'plain' });
export const large = (text: string): PaperLine => ({ text, style: 'large' });
export const inverted = (text: string): PaperLine => ({ text, style: 'inverted' });

/** One copy, as it goes to a printer. No line can open the drawer: only this flag does. */
export interface Copy {
  paper: PaperLine[];
  opensDrawer?: boolean;
}

/** Something to print once. */
export interface Printout extends Copy {
  /** The same on every try, at any printer. */
  id: string;
  /** What goes out if a copy may have come out before. With null, nothing does. */
  reprint: PaperLine[] | null;
  /** For a ticket, the revision of the order that it shows. */
  revision?: number;
}

/** How many dots a printer with so many letters in a line prints across. */
export const DOTS_ACROSS = { 32: 384, 42: 504, 48: 576 };
