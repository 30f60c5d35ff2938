import { strToU8, zipSync } from 'fflate';

export function csv(...lines: string[]): Buffer {
  return Buffer.from(lines.join('\n'));
}

/** `raw` is a number exactly as stored; `serial` is one that is formatted as a date. */
type Value = string | number | null | { raw: string } | { serial: number };

/** A sheet is given as rows of values, or as the XML of its rows. */
export function xlsx(sheets: Record<string, Value[][] | string>): Buffer {
  const entries = Object.entries(sheets);
  const list = entries.map(([name], i) => `<sheet name="${name}" sheetId="${i}" r:id="s${i}"/>`);
  const types = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const links = entries.map(
    (_, i) => `<Relationship Id="s${i}" Type="${types}/worksheet" Target="worksheets/${i}.xml"/>`,
  );
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${types}"><sheets>${list.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(entries.map(([, rows], i) => [`xl/worksheets/${i}.xml`, sheetXml(rows)])),
  };
  return zip(parts);
}

export function zip(parts: Record<string, string>): Buffer {
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}

function sheetXml(rows: Value[][] | string): string {
  const xml = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
  return `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
}

function rowXml(values: Value[], index: number): string {
  const cells = values.map((value, column) => {
    const at = `r="${String.fromCharCode(65 + column)}${index + 1}"`;
    if (value === null) return '';
    if (typeof value === 'string') return `<c ${at} t="inlineStr"><is><t>${value}</t></is></c>`;
    if (typeof value === 'number') return `<c ${at}><v>${value}</v></c>`;
    if ('raw' in value) return `<c ${at}><v>${value.raw}</v></c>`;
    return `<c ${at} s="1"><v>${value.serial}</v></c>`;
  });
  return `<row r="${index + 1}">${cells.join('')}</row>`;
}

export function refusal(detail: RegExp, code = 'invalid_request'): object {
  return { refusal: expect.objectContaining({ code, detail: expect.stringMatching(detail) }) };
}
