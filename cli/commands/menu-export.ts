import { writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../../platform/user-error.js';
import { ApiClient } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { causeOf } from '../read-file.js';
import { clearProgress, printResult, showProgress } from '../terminal.js';

export interface MenuExportOptions extends Target {
  location: string;
  output?: string;
  json?: boolean;
}

export async function exportMenu(options: MenuExportOptions): Promise<void> {
  const { location, output } = options;
  if (options.json && output === undefined)
    throw new UserError('With --json, name a file with --output.');

  showProgress(`Exporting the menu of ${location}`);
  const format = output?.toLowerCase().endsWith('.xlsx') ? 'xlsx' : 'csv';
  const api = new ApiClient(await connect(options));
  const bytes = await api.download(
    `/v1/locations/${encodeURIComponent(location)}/menu/export?format=${format}`,
  );
  clearProgress();

  try {
    await (output === undefined ? pipeline([bytes], process.stdout) : writeFile(output, bytes));
  } catch (cause) {
    throw new UserError(`Cannot write ${output ?? 'the menu'}: ${causeOf(cause)}.`, { cause });
  }
  if (output !== undefined)
    printResult(options, { location, output }, [`Wrote the menu of ${location} to ${output}.`]);
}
