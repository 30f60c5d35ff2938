// The library that writes the menu's workbook holds every row in memory. This writes the few parts
// of Office Open XML that a workbook of plain tables needs, a batch of rows at a time.
// Not translated, in this whole file: XML.
import { batchesOf, type Cell, type Table } from './table.js';
import { zipOf, type ZippedFile } from './zip.js';

/** Excel opens 1,048,576. A longer table goes on in a further sheet. */
const ROWS_PER_SHEET = 1_000_000;
const CHARACTERS_PER_CELL = 32_767;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Style 1 is bold, and styles 2 to 5 have 0 to 3 decimals. */
const STYLES = `${XML}<styleSheet ${MAIN}><numFmts count="4">${['0', '0.0', '0.00', '0.000'].map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join('')}</numFmts><fonts count="2"><font/><font><b/></font></fonts><fills count="1"><fill><patternFill patternType="none"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="6"><xf/><xf fontId="1" applyFont="1"/>${[164, 165, 166, 167].map((id) => `<xf numFmtId="${id}" applyNumberFormat="1"/>`).join('')}</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

export function xlsxOf(tables: Table[], rowsPerSheet = ROWS_PER_SHEET): AsyncGenerator<Uint8Array> {
  return zipOf(partsOf(tables, rowsPerSheet));
}

async function* partsOf(tables: Table[], rowsPerSheet: number): AsyncGenerator<ZippedFile> {
  const names: string[] = [];
  for (const table of tables) {
    const batches = batchesOf(table);
    try {
      let next = await batches.next();
      async function* sheet(): AsyncGenerator<string> {
        yield openSheet(table.headings);
        for (let last = 1; !next.done && last <= rowsPerSheet; next = await batches.next())
          yield next.value.map((cells) => rowOf(cells, ++last)).join('');
        yield '</sheetData></worksheet>';
      }
      for (let part = 1; part === 1 || !next.done; part++) {
        names.push(part === 1 ? table.name : `${table.name} ${part}`);
        yield { name: `xl/worksheets/${names.length}.xml`, content: sheet() };
      }
    } finally {
      await batches.return(undefined);
    }
  }
  yield* Object.entries(indexOf(names)).map(([name, xml]) => ({ name, content: [xml] }));
}

function openSheet(headings: string[]): string {
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = `<col min="1" max="${headings.length}" width="18" customWidth="1"/>`;
  return `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${columns}</cols><sheetData>${rowOf(headings, 1)}`;
}

/** Text is written as a string, which no spreadsheet runs as a formula. */
function rowOf(cells: Cell[], row: number): string {
  const written = cells.map((cell, column) => {
    const place = `r="${lettersOf(column)}${row}"`;
    if (cell === null) return '';
    if (typeof cell === 'number') return `<c ${place}><v>${cell}</v></c>`;
    if (typeof cell === 'object' && 'decimal' in cell) {
      const decimals = Math.min(3, cell.decimal.split('.')[1]?.length ?? 0);
      return `<c ${place} s="${2 + decimals}"><v>${cell.decimal}</v></c>`;
    }
    const text = escaped(typeof cell === 'string' ? cell : cell.text);
    return `<c ${place} s="${Number(row === 1)}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${row}">${written.join('')}</row>`;
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** XML has no place for control codes, and Excel would read a written `_x0041_` as "A". */
function escaped(text: string): string {
  return text
    .slice(0, CHARACTERS_PER_CELL)
    .replace(/(?!\n)\p{Cc}|\p{Noncharacter_Code_Point}/gu, ' ')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function indexOf(sheets: string[]): Record<string, string> {
  const each = (write: (number: number, name: string) => string): string =>
    sheets.map((name, at) => write(at + 1, name)).join('');
  const relationships = (list: string): string =>
    `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  const relationship = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const part = (name: string, type: string): string =>
    `<Override PartName="/xl/${name}.xml" ContentType="${MEDIA_TYPE}.${type}+xml"/>`;
  return {
    'xl/styles.xml': STYLES,
    'xl/workbook.xml': `${XML}<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      each((n) => relationship(`rId${n}`, 'worksheet', `worksheets/${n}.xml`)) +
        relationship('styles', 'styles', 'styles.xml'),
    ),
    '_rels/.rels': relationships(relationship('workbook', 'officeDocument', 'xl/workbook.xml')),
    '[Content_Types].xml': `${XML}<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${part('workbook', 'sheet.main')}${part('styles', 'styles')}${each((n) => part(`worksheets/${n}`, 'worksheet'))}</Types>`,
  };
}
