const ERASE_LINE = '\r\x1b[K';
const USUAL_COLUMNS = 80;

/** Replaces the line of progress. Only a terminal gets it, so that a script's stderr stays clean. */
export function showProgress(message: string): void {
  const { stderr } = process;
  // A line that wraps could not be erased.
  if (stderr.isTTY)
    stderr.write(ERASE_LINE + message.slice(0, (stderr.columns || USUAL_COLUMNS) - 1));
}

export function clearProgress(): void {
  showProgress('');
}

export function print(lines: string[]): void {
  clearProgress();
  console.log(lines.join('\n'));
}

/** A command's result: one object for a program, or lines for a person. */
export function printResult({ json }: { json?: boolean }, result: object, lines: string[]): void {
  print(json ? [JSON.stringify(result)] : lines);
}

/** Indented labels with their values in one column. */
export function table(rows: Record<string, string | number>): string[] {
  const width = Math.max(...Object.keys(rows).map((label) => label.length));
  return Object.entries(rows).map(([label, value]) => `  ${label.padEnd(width)}  ${value}`);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
