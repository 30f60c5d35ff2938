import { randomBytes } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Cart } from '../../domain/orders/checkout/cart.js';
import { DAY } from '../../domain/time.js';
import type { Keyring } from '../../platform/keyring.js';
import { keyAt } from '../mongo/ids.js';
import { RedisAway } from '../redis/redis.js';

const CART_LIFETIME_MS = DAY;

export interface StoredCart extends Cart {
  id: string;
  expiresAt: number;
}

/** Whoever knows a cart's id may read and change it, so ids must be unguessable. */
export class Carts {
  constructor(
    private readonly redis: Redis,
    /** Carts are encrypted, because a basket may hold an address. */
    private readonly keys: Keyring,
    private readonly lifetimeMs = CART_LIFETIME_MS,
  ) {}

  async get(locationId: string, id: string): Promise<StoredCart | null> {
    const sealed = await this.redis.get(keyOf(locationId, id)).catch(RedisAway.raise);
    return sealed === null ? null : (this.keys.unseal(sealed) as StoredCart);
  }

  /** Each save starts its lifetime again. */
  async save(
    locationId: string,
    cart: Cart,
    id = randomBytes(16).toString('hex'),
  ): Promise<StoredCart> {
    const stored = { ...cart, id, expiresAt: Date.now() + this.lifetimeMs };
    await this.redis
      .set(keyOf(locationId, id), this.keys.seal(stored), 'PX', this.lifetimeMs)
      .catch(RedisAway.raise);
    return stored;
  }

  async delete(locationId: string, id: string): Promise<boolean> {
    return (await this.redis.del(keyOf(locationId, id)).catch(RedisAway.raise)) > 0;
  }
}

function keyOf(locationId: string, id: string): string {
  return `cart:${keyAt(locationId, id)}`;
}
