import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { sum } from '../../domain/money.js';
import type { Column, PdfDocument, Row, Style, Table } from './document.js';
import { typeset, type Line, type Type } from './typeset.js';

/** In points. A4's width and US Letter's height, so that it prints whole on either. */
const PAGE = { width: 595, height: 792, margin: 56 };
const WIDTH = PAGE.width - 2 * PAGE.margin;
const BOTTOM = PAGE.height - PAGE.margin;
const [GUTTER, PADDING, LEADING] = [10, 3, 1.5];
/** A heading needs this much below it, or it goes to the next page. */
const FIRST_ROWS = 70;

const [INK, QUIET, RULE] = ['#1f1b16', '#625a50', '#c9c3b9'];
const STYLES: Record<Style, Type & { colour: string; above: number }> = {
  title: { size: 20, isBold: true, colour: INK, above: 0 },
  heading: { size: 13, isBold: true, colour: INK, above: 12 },
  strong: { size: 10, isBold: true, colour: INK, above: 0 },
  plain: { size: 10, isBold: false, colour: INK, above: 0 },
  quiet: { size: 8.5, isBold: false, colour: QUIET, above: 0 },
};

/** One line of one cell. */
interface Placed {
  line: Line;
  style: Style;
  x: number;
}

/** Blocks its thread until it is done, so a server must call `renderPdf` instead. */
export async function drawPdf({
  title,
  language,
  footer,
  blocks,
}: PdfDocument): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    size: [PAGE.width, PAGE.height],
    margin: PAGE.margin,
    bufferPages: true,
    lang: language,
    displayTitle: true,
    info: { Title: title, Creator: 'Hotpass' },
  });
  const pen = new Pen(pdf);
  for (const block of blocks) {
    if ('rows' in block) pen.table(block);
    else pen.paragraph(block.text, block.style);
  }
  pen.footers(footer);
  pdf.end();
  return buffer(pdf);
}

class Pen {
  private y = PAGE.margin;

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  paragraph(text: string, style: Style): void {
    this.y += STYLES[style].above;
    if (style === 'heading') this.makeRoom(FIRST_ROWS);
    this.write(setRow([{ share: 1 }], [text], style));
  }

  table({ columns, rows }: Table): void {
    const headings = columns.map(({ heading = '' }) => heading);
    const head = (): void => {
      this.write(setRow(columns, headings, 'quiet'));
      this.rule();
    };
    this.y += 2 * PADDING;
    this.makeRoom(FIRST_ROWS);
    head();
    for (const { cells, isTotal } of rows) {
      const bands = setRow(columns, cells, isTotal ? 'strong' : 'plain');
      if (this.makeRoom(Math.min(sum(bands.map(heightOf)), BOTTOM / 2) + 2 * PADDING)) head();
      else if (isTotal) this.rule();
      this.write(bands);
      this.y += PADDING;
    }
  }

  footers(text: string): void {
    const { count } = this.pdf.bufferedPageRange();
    const columns: Column[] = [{ share: 5 }, { share: 1, align: 'right' }];
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      const [band = []] = setRow(columns, [text, `${page + 1} / ${count}`], 'quiet');
      this.y = BOTTOM + GUTTER;
      this.print(band);
    }
  }

  private write(bands: Placed[][]): void {
    for (const band of bands) {
      this.makeRoom(heightOf(band));
      this.print(band);
    }
  }

  private print(band: Placed[]): void {
    const baseline = this.y + heightOf(band) * 0.72;
    for (const { line, style, x: start } of band) {
      const { size, colour } = STYLES[style];
      let x = start;
      for (const { text, face, width } of line) {
        // PDFKit takes a font that is already open, though its types do not say so.
        this.pdf.font(face as unknown as PDFKit.Mixins.PDFFontSource, size).fillColor(colour);
        // With a list of features, it shapes the run whole instead of word by word.
        this.pdf.text(text, x, baseline, {
          lineBreak: false,
          baseline: 'alphabetic',
          features: [],
        });
        x += width;
      }
    }
    this.y += heightOf(band);
  }

  private rule(): void {
    const y = this.y + PADDING / 2;
    this.pdf
      .moveTo(PAGE.margin, y)
      .lineTo(PAGE.margin + WIDTH, y)
      .lineWidth(0.5)
      .stroke(RULE);
    this.y += 2 * PADDING;
  }

  /** Starts a new page if `height` does not fit, and returns whether it did. */
  private makeRoom(height: number): boolean {
    if (this.y + height <= BOTTOM) return false;
    this.pdf.addPage();
    this.y = PAGE.margin;
    return true;
  }
}

/** Splits a row into bands one text line high, so that a tall row can continue on the next page. */
function setRow(columns: Column[], cells: Row['cells'], firstStyle: Style): Placed[][] {
  const unit = (WIDTH - GUTTER * (columns.length - 1)) / sum(columns.map(({ share }) => share));
  const bands: Placed[][] = [];
  let left = PAGE.margin;
  for (const [column, { share, align }] of columns.entries()) {
    const width = share * unit;
    const lines = [cells[column] ?? []].flat().flatMap((text, index) => {
      const style = index === 0 ? firstStyle : 'quiet';
      return typeset(text, STYLES[style], width).map((line) => ({ line, style }));
    });
    for (const [index, { line, style }] of lines.entries()) {
      const spare = align === 'right' ? width - sum(line.map((run) => run.width)) : 0;
      (bands[index] ??= []).push({ line, style, x: left + spare });
    }
    left += width + GUTTER;
  }
  return bands;
}

function heightOf(band: Placed[]): number {
  return Math.max(0, ...band.map(({ style }) => STYLES[style].size)) * LEADING;
}
