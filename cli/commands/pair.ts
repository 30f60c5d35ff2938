import type { Device } from '../../domain/staff/access.js';
import { ApiClient } from '../../simulator/api-client.js';
import { connect, type Target } from '../connect.js';
import { printResult } from '../terminal.js';

export interface PairOptions extends Target {
  location: string;
  name: string;
  role: Device['role'];
  json?: boolean;
}

export async function pair(options: PairOptions): Promise<void> {
  const { location, name, role } = options;
  const access = await connect(options);
  const path = `/v1/locations/${encodeURIComponent(location)}/devices`;
  const device = await new ApiClient(access).demand<{ id: string; code: string }>({
    method: 'POST',
    path,
    body: { name, role },
  });
  printResult(options, device, [
    `On the tablet, open ${access.url}/${role}/${location} and enter this code within ten minutes:`,
    '',
    `  ${device.code}`,
  ]);
}
