import { randomUUID } from 'node:crypto';
import type { OrderView } from '../domain/orders/view.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import { MINUTE, SECOND } from '../domain/time.js';
import { ApiClient, ApiFailure, type Access } from './api-client.js';
import { Courier } from './courier.js';
import { Crew, type CrewOptions } from './crew.js';
import { KitchenFeed } from './kitchen-feed.js';
import { Restaurant, type CheckoutInput, type PlacedOrder } from './restaurant.js';

export interface ShiftOptions extends CrewOptions {
  locationId: string;
  /** Ends every call and wait of the shift, with the signal's reason. */
  signal: AbortSignal;
}

const CHECKOUT_ATTEMPTS = 3;
const LOOK_AGAIN_MS = 2 * SECOND;
/** On top of the crew's own delays. Long enough for any server to restart. */
const PATIENCE_MS = 5 * MINUTE;

/** A sandbox location with a crew at work, at which guests can order and wait. */
export class Shift {
  readonly restaurant: Restaurant;
  readonly crew: Crew;
  private readonly feed: KitchenFeed;
  private readonly patienceMs: number;

  constructor(access: Access, options: ShiftOptions) {
    const broken = new AbortController();
    const signal = AbortSignal.any([options.signal, broken.signal]);
    const api = new ApiClient(access, { signal });
    this.restaurant = new Restaurant(api, options.locationId);
    this.feed = new KitchenFeed(access, options.locationId);
    this.feed.on('failure', (failure) => broken.abort(failure));
    this.crew = new Crew(this.feed, { ...options, courier: new Courier(api) });

    const { acceptSeconds, startSeconds, cookSeconds, collectSeconds } = options.pace;
    const usualMs = (acceptSeconds + startSeconds + cookSeconds + collectSeconds) * SECOND;
    this.patienceMs = 2 * usualMs + PATIENCE_MS;
  }

  /** A checkout that expired while no worker ran cost nothing, so it is made again. */
  async place(checkout: CheckoutInput): Promise<PlacedOrder | Refused> {
    for (let attempt = 1; ; attempt++) {
      const outcome = await this.restaurant.place(checkout, randomUUID());
      const expired = isRefused(outcome) && outcome.refusal.code === 'checkout_abandoned';
      if (!expired || attempt === CHECKOUT_ATTEMPTS) return outcome;
    }
  }

  /** The order as it ended. The feed only says when to look, since it may have missed the end. */
  async waitUntilSettled({ id }: PlacedOrder): Promise<OrderView> {
    const deadline = performance.now() + this.patienceMs;
    for (;;) {
      await this.feed.whenGone(id, LOOK_AGAIN_MS);
      const order = await this.restaurant.order(id);
      if (order.settledAt !== null) return order;
      if (performance.now() > deadline) {
        throw new ApiFailure(
          `Order ${order.number} is stuck at ${order.status}; check that a worker and a gateway are running.`,
        );
      }
    }
  }

  end(): void {
    this.crew.stop();
  }
}
