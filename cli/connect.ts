import { existsSync } from 'node:fs';
import type { StaffRole } from '../domain/staff/access.js';
import { DAY, SECOND } from '../domain/time.js';
import { readSettings } from '../platform/config.js';
import { urlOf } from '../platform/listen.js';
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
  if (url === undefined) return accessTo(roleInstance(data) ?? (await readInstance(data)));

  const token = process.env.HOTPASS_TOKEN?.trim() || (await tokenFromSecret(url));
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

/** In a role's container there is no data folder, and the environment tells as much. */
function roleInstance(data: string): InstanceAccess | null {
  const { HOTPASS_SECRET, MONGODB_URI } = process.env;
  if (!HOTPASS_SECRET || !MONGODB_URI || data !== DEFAULT_DATA_DIR || existsSync(data)) return null;
  const settings = readSettings(process.env);
  return { url: urlOf(settings.HOTPASS_HOST, settings.HOTPASS_PORT), secret: HOTPASS_SECRET };
}

async function tokenFromSecret(url: string): Promise<string> {
  const secret = process.env.HOTPASS_SECRET;
  return secret ? (await accessTo({ url, secret })).token : '';
}

/** Whoever can read an instance's secret can act as anyone there. */
export async function accessTo({ url, secret }: InstanceAccess, program = ADMIN): Promise<Access> {
  const { days, ...claims } = program;
  const expiresAt = Date.now() + days * DAY;
  return { url, token: await new Tokens(secret).sign({ kind: 'program', ...claims }, expiresAt) };
}
