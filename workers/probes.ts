import type { Settings } from '../platform/config.js';
import { Database, type DatabaseSettings } from '../store/mongo/database.js';
import { formatOf } from '../store/mongo/format-record.js';
import { Format } from '../store/mongo/format.js';
import { MIGRATIONS } from '../store/mongo/migrations.js';
import { taskQueueOf } from '../workflows/version-contract.js';

export { MAX_REPLAYED, replayOpenWorkflows, type OpenWorkflows } from './replay-check.js';

/** The workers of every release poll this task queue. */
export const FIRST_TASK_QUEUE = taskQueueOf(1);

const TIMEOUT_MS = 8_000;

/**
 * Throws the `UserError` that a role would meet. Unlike `Store.open`, it creates and migrates nothing.
 * Gives the migrations that a start would run, and whether they would lock the present release out.
 */
export async function storedData(
  settings: DatabaseSettings,
): Promise<{ due: string[]; endsRollback: boolean }> {
  const db = await Database.connect(settings);
  try {
    const record = await new Format(db).check();
    const format = record ? formatOf(record) : Infinity;
    const due = MIGRATIONS.slice(format - 1);
    return {
      due: due.map(({ summary }) => summary),
      endsRollback: due.some(({ oldestReader }) => oldestReader > format),
    };
  } finally {
    await db.close();
  }
}

/** Tests the key by reading one payment. Throws Stripe's own error, which may quote the key. */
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
