import type { Settings } from '../platform/config.js';
import { Database, type DatabaseSettings } from '../store/database.js';
import { Format } from '../store/format.js';

export { TASK_QUEUE } from '../workflows/contract.js';

const TIMEOUT_MS = 8_000;

/** Throws the `UserError` that a role would meet. Unlike `Store.open`, it creates and migrates nothing. */
export async function storedData(settings: DatabaseSettings): Promise<void> {
  const db = await Database.connect(settings);
  try {
    await new Format(db).check();
  } finally {
    await db.close();
  }
}

/** Reads one payment. A failure is the SDK's own, and may quote the key. */
export async function stripe(secretKey: string, settings: Settings): Promise<void> {
  const { connect } = await import('../providers/payments/stripe/client.js');
  const client = connect({ secretKey, apiBase: settings.STRIPE_API_BASE, timeoutMs: TIMEOUT_MS });
  await client.paymentIntents.list({ limit: 1 });
}

/** As `stripe`. */
export async function square(accessToken: string, settings: Settings): Promise<void> {
  const { connect } = await import('../providers/payments/square/client.js');
  const options = { accessToken, apiBase: settings.SQUARE_API_BASE, timeoutMs: TIMEOUT_MS };
  await connect({ ...options, webhookUrl: '' }).payments.list({ limit: 1 });
}
