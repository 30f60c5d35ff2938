/** A plain document. Any text in it may be in any script, and is one paragraph. */
export interface PdfDocument {
  /** For the viewer's window. It is not printed. */
  title: string;
  language: string;
  /** At the foot of every page, beside the page's number. */
  footer: string;
  blocks: Block[];
}

export type Block = { style: Style; text: string } | Table;

export type Style = 'title' | 'heading' | 'strong' | 'plain' | 'quiet';

export interface Table {
  /** The columns' headings are repeated on each page. */
  columns: Column[];
  rows: Row[];
}

export interface Column {
  heading?: string;
  /** Its part of the page's width, measured against the other columns' parts. */
  share: number;
  align?: 'left' | 'right';
}

export interface Row {
  /** In an array cell, the first string is the main text and the rest go below it, smaller. */
  cells: (string | string[])[];
  isTotal?: boolean;
}
