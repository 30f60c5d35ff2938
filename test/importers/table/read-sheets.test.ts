import fc from 'fast-check';
import iconv from 'iconv-lite';
import { isRefused } from '../../../domain/refusal.js';
import { TABLE_LIMITS } from '../../../importers/table/limits.js';
import { readSheets } from '../../../importers/table/read-sheets.js';
import { textOf } from '../../../importers/table/sheet.js';
import { csv, refusal, xlsx, zip } from '../files.js';

async function rowsOf(bytes: Uint8Array, encoding?: string) {
  const sheets = await readSheets(bytes, { encoding });
  if (isRefused(sheets)) return sheets;
  return sheets[0].rows.map((row) => [row.number, ...row.cells.map(textOf)]);
}

describe('encodings', () => {
  const table = (name: string) => `Dish,Price\n${name},4\n`;
  const rows = (name: string) => [
    [1, 'Dish', 'Price'],
    [2, name, '4'],
  ];

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('%s with its mark', async (encoding) => {
    const bytes = iconv.encode(table('Phở 牛'), encoding, { addBOM: true });
    expect(await rowsOf(bytes)).toEqual(rows('Phở 牛'));
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s without a mark', async (encoding) => {
    expect(await rowsOf(iconv.encode(table('Phở 牛'), encoding))).toEqual(rows('Phở 牛'));
  });

  test.each(['Crème brûlée', 'Porção de limões', 'Größe süß', 'Chef’s tiramisù – 2 €', 'PIÑA'])(
    '%s is recognised as Windows-1252',
    async (name) => {
      expect(await rowsOf(iconv.encode(table(name), 'windows-1252'))).toEqual(rows(name));
    },
  );

  test.each([
    ['windows-1251', 'Борщ'],
    ['windows-1250', 'Gołąbki'],
    ['windows-1250', 'Svíčková'],
    ['windows-1254', 'Kadayıf'],
    ['macintosh', 'Jalapeño'],
    ['cp850', 'Café'],
    ['shift_jis', 'ラーメン'],
  ])('%s is asked about, and read once it is named', async (encoding, name) => {
    const bytes = iconv.encode(table(name), encoding);
    expect(await rowsOf(bytes)).toEqual(refusal(/^Line 2 .*give its encoding/));
    expect(await rowsOf(bytes, encoding)).toEqual(rows(name));
  });

  test('UTF-8 overrules an encoding that was meant for another file', async () => {
    expect(await rowsOf(csv(table('Café')), 'windows-1251')).toEqual(rows('Café'));
  });

  test('a damaged character in UTF-8 is pointed out', async () => {
    const bytes = Buffer.concat([
      csv(table('Crème brûlée à thé')),
      Buffer.from('Caf\xe9,2', 'latin1'),
    ]);
    expect(await rowsOf(bytes)).toEqual(refusal(/^Line 3 .*not utf-8/));
  });

  test('an unknown encoding is refused', async () => {
    expect(await rowsOf(csv('a,b'), 'klingon')).toEqual(refusal(/"klingon" is unknown/));
  });
});

describe('delimited text', () => {
  test.each(['\t', ';', '|'])('%j separates cells that contain commas', async (separator) => {
    const bytes = csv(`Dish${separator}Price`, `Soup, hot${separator}4,50`);
    expect(await rowsOf(bytes)).toEqual([
      [1, 'Dish', 'Price'],
      [2, 'Soup, hot', '4,50'],
    ]);
  });

  test('a sep= line is obeyed and not counted', async () => {
    expect(await rowsOf(csv('sep=:', 'a,b:c'))).toEqual([[1, 'a,b', 'c']]);
  });

  test.each(['\n', '\r\n', '\r'])(
    'rows ending in %j are numbered as in a spreadsheet',
    async (end) => {
      const bytes = Buffer.from(['', 'a,b', ' ', ',', `"two${end}lines",c`, 'd'].join(end));
      expect(await rowsOf(bytes)).toEqual([
        [2, 'a', 'b'],
        [5, 'two\nlines', 'c'],
        [6, 'd'],
      ]);
    },
  );

  test('an empty cell between tabs keeps its place', async () => {
    expect(await rowsOf(csv('\ta\t\tb'))).toEqual([[1, '', 'a', '', 'b']]);
  });

  test('invisible differences are removed', async () => {
    const bytes = csv(' Cafe\u0301\u00a0 noir\u200b , "a, b" ,="007"');
    expect(await rowsOf(bytes)).toEqual([[1, 'Café noir', 'a, b', '007']]);
  });

  test('quotes inside a cell are kept', async () => {
    expect(await rowsOf(csv('12" pizza,"Big" bun'))).toEqual([[1, '12" pizza', '"Big" bun']]);
  });

  test.each(['Tea,2', 'Pizza 12",9'])('an unclosed quote does not swallow %s', async (next) => {
    const bytes = csv('Dish,Price', '', '"Soup,4', next);
    expect(await rowsOf(bytes)).toEqual(refusal(/^Row 3: a quotation mark/));
  });
});

describe('workbooks', () => {
  test('cells read as they are shown, and long ids keep their digits', async () => {
    const values = [
      { raw: '2.9500000000000002' },
      { raw: '1700000000123456789' },
      { serial: 45000.5 },
    ];
    expect(await rowsOf(xlsx({ Notes: [], Menu: [[], [null, ...values]] }))).toEqual([
      [2, '', '2.95', '1700000000123456789', '2023-03-15T12:00:00'],
    ]);
  });

  test('formatting down to the last row is no obstacle', async () => {
    const rows =
      '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"/></row>';
    expect(await rowsOf(xlsx({ Menu: rows }))).toEqual([[1, '1']]);
  });
});

describe('limits', () => {
  const farCell = (column: string, row: number) =>
    xlsx({ Menu: `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>` });
  const declaring = (bytes: number) => {
    const archive = zip({ 'xl/workbook.xml': ' '.repeat(100_000) });
    archive.writeUInt32LE(bytes, archive.lastIndexOf('PK\x01\x02') + 24);
    return archive;
  };

  test.each([
    ['20 MB', () => Buffer.alloc(TABLE_LIMITS.fileBytes + 1, 'a')],
    ['100 MB', () => declaring(TABLE_LIMITS.inflatedBytes + 1)],
    ['500,000 rows', () => csv('a\n'.repeat(500_001))],
    ['500,000 rows', () => farCell('A', 500_001)],
    ['1,000 columns', () => csv('a,'.repeat(1001))],
    ['1,000 columns', () => farCell('XFD', 1)],
    ['10,000,000 cells', () => csv(','.repeat(10_000_001))],
    ['10,000,000 cells', () => farCell('ZZ', 400_000)],
  ])('a file past %s is refused', async (limit, file) => {
    expect(await rowsOf(file())).toEqual(refusal(new RegExp(`limit of ${limit}`), 'too_large'));
  });

  test('a workbook that understates its size is refused', async () => {
    expect(await rowsOf(declaring(10))).toEqual(refusal(/damaged/));
  });
});

describe('files that are no table', () => {
  test.each([
    [/empty/, csv()],
    [/empty/, csv('\ufeff', ',,', ' ')],
    [/PDF/, csv('%PDF-1.7')],
    [/\.xls/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    [/HTML/, csv('<html><table>')],
    [/not a table/, Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))],
    [/archive/, zip({ 'letter.txt': 'Dear guest' })],
    [/damaged/, xlsx({ Menu: [['a']] }).subarray(0, 200)],
  ])('are refused with %s', async (detail, bytes) => {
    expect(await rowsOf(bytes)).toEqual(refusal(detail));
  });

  test('no bytes, and no damage to a workbook, make the reader throw', async () => {
    const workbook = xlsx({ Menu: [['Soup', 4]] });
    const damaged = fc
      .tuple(fc.nat(workbook.length - 1), fc.nat(255))
      .map(([at, byte]) => Buffer.from(workbook).fill(byte, at, at + 1));
    const tangled = fc.string({ unit: fc.constantFrom(...'",;\t\r\n a1=', 'sep=') }).map(csv);
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), damaged, tangled), async (bytes) => {
        await readSheets(bytes);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
