/**
 * One spelling for a barcode or a badge's number. Readers add punctuation of their own, people add
 * spaces, and leading zeros come and go between readers and spreadsheets.
 */
export function cleanCode(scanned: string): string {
  const code = scanned
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return /^\d+$/.test(code) ? code.replace(/^0+(?=\d)/, '') : code;
}
