import type { StaffRole } from '../domain/access.js';
import { DAY, SECOND } from '../domain/time.js';
import { Tokens } from '../platform/tokens.js';
import { UserError } from '../platform/user-error.js';
import { ApiClient, type Access } from '../simulator/api-client.js';
import { DEFAULT_DATA_DIR } from './arguments.js';
import { readInstance, type InstanceAccess } from './local/access-file.js';

/** The running instance that a command talks to. */
export interface Target {
  data?: string;
  url?: string;
}

export interface Program {
  name: string;
  role: StaffRole;
  locations: string[];
  days: number;
}

const ADMIN: Program = { name: 'cli', role: 'admin', locations: [], days: 30 };
const FIRST_CONTACT_MS = 5 * SECOND;

export async function connect({ data = DEFAULT_DATA_DIR, url }: Target): Promise<Access> {
  if (url === undefined) return accessTo(await readInstance(data));

  const token = process.env.HOTPASS_TOKEN?.trim() ?? '';
  if (!/^[!-~]+$/.test(token)) {
    throw new UserError(
      'With --url, set HOTPASS_TOKEN to a token, such as "hotpass token" prints.',
    );
  }
  // Later calls sit out a restart, which is too long to wait for news of a mistyped address.
  const impatient = new ApiClient({ url, token }, { patienceMs: FIRST_CONTACT_MS });
  await impatient.get('/v1/locations?limit=1');
  return { url, token };
}

/** Whoever can read an instance's secret can act as anyone there. */
export async function accessTo({ url, secret }: InstanceAccess, program = ADMIN): Promise<Access> {
  const { days, ...claims } = program;
  const expiresAt = Date.now() + days * DAY;
  return { url, token: await new Tokens(secret).sign({ kind: 'program', ...claims }, expiresAt) };
}
