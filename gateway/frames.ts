import { z } from 'zod';
import { KITCHEN_ACTIONS } from '../domain/orders/commands.js';
import type { BoardOrder, OrderView } from '../domain/orders/view.js';
import type { Refusal } from '../domain/refusal.js';
import type { CheckView } from '../domain/tables/view.js';

const name = z.string().min(1).max(100);

export const clientFrameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('subscribe'), channel: name, token: z.string().optional() }),
  z.object({ type: z.literal('unsubscribe'), channel: name }),
  z.strictObject({
    type: z.literal('signal'),
    id: name,
    orderId: name,
    action: z.enum(KITCHEN_ACTIONS),
    ticketId: name.optional(),
    lineId: name.optional(),
    revision: z.int().min(1).optional(),
    /** Asks for an `applied` frame. */
    confirm: z.boolean().optional(),
  }),
]);

export type ClientFrame = z.infer<typeof clientFrameSchema>;
export type SignalFrame = Extract<ClientFrame, { type: 'signal' }>;

export type MenuFrame =
  | { type: 'availability'; channel: string; item: string; available: boolean }
  | {
      type: 'option_availability';
      channel: string;
      item: string;
      option: string;
      available: boolean;
    }
  | {
      type: 'variant_availability';
      channel: string;
      item: string;
      variant: string;
      available: boolean;
    }
  /** `left` is null once the dish is no longer counted. */
  | { type: 'portions'; channel: string; item: string; left: number | null }
  /** A new version was published. */
  | { type: 'menu'; channel: string; version: number };

/** On `floor:`. */
export type CheckFrame =
  | { type: 'checks'; channel: string; checks: CheckView[] }
  | { type: 'check'; channel: string; check: CheckView };

/** `board:` carries a `BoardOrder`, and every other channel of orders the whole `OrderView`. */
export type ServerFrame<Order extends BoardOrder = OrderView> =
  | { type: 'snapshot'; channel: string; orders: Order[] }
  | { type: 'order'; channel: string; order: Order }
  | CheckFrame
  | MenuFrame
  /** On `menu:`, in place of a snapshot: a menu that is read after this misses no change. */
  | { type: 'subscribed'; channel: string }
  | { type: 'ack'; id: string }
  /** The first version of the order that includes the signal's effect. */
  | { type: 'applied'; id: string; version: number }
  | ({ type: 'refused'; id?: string; channel?: string } & Refusal)
  | { type: 'heartbeat'; at: string };
