import type { Client } from '@temporalio/client';
import type { Redis } from 'ioredis';
import type { Log } from '../platform/log.js';
import type { Tokens } from '../platform/tokens.js';
import type { PaymentProviders } from '../providers/payments/provider.js';
import type { RateLimits } from '../store/rate-limits.js';
import type { Store } from '../store/store.js';

/** What the routes work with. */
export interface Context {
  store: Store;
  redis: Redis;
  limits: RateLimits;
  temporal: Client;
  providers: PaymentProviders;
  tokens: Tokens;
  log: Log;
}
