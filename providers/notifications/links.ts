import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Invitation } from '../../domain/staff/access.js';
import type { Order } from '../../domain/orders/order.js';
import { DAY } from '../../domain/time.js';
import { Tokens } from '../../platform/tokens.js';

const ACCESS_TOKEN_LIFETIME = 400 * DAY;

type Tracked = Pick<Order, 'id' | 'createdAt'>;

/** Opens this one order. It is the same each time that it is asked for. */
export function accessTokenFor(tokens: Tokens, order: Tracked): Promise<string> {
  return tokens.sign({ kind: 'guest', orderId: order.id }, order.createdAt + ACCESS_TOKEN_LIFETIME);
}

export async function invitationPath(
  tokens: Tokens,
  { id, expiresAt }: Pick<Invitation, 'id' | 'expiresAt'>,
): Promise<string> {
  return `/office#invitation=${await tokens.sign({ kind: 'invitation', invitationId: id }, expiresAt)}`;
}

/** The links in notifications. A browser sends a fragment to no server, so a token there is in no log. */
export class Links {
  private readonly tokens: Tokens;

  constructor(
    readonly siteUrl: string,
    private readonly secret: string,
  ) {
    this.tokens = new Tokens(secret);
  }

  async tracking(order: Tracked): Promise<string> {
    return `${this.siteUrl}/track/${order.id}#${await accessTokenFor(this.tokens, order)}`;
  }

  async invitation(invitation: Invitation): Promise<string> {
    return this.siteUrl + (await invitationPath(this.tokens, invitation));
  }

  async reset(
    locationId: string,
    login: { accountId: string; generation: number },
    expiresAt: number,
  ): Promise<string> {
    const token = await this.tokens.sign({ kind: 'reset', ...login }, expiresAt);
    return `${this.siteUrl}/order/${locationId}#reset=${token}`;
  }

  report(locationId: string, day: string): string {
    return `${this.siteUrl}/office/${locationId}/reports?from=${day}&to=${day}`;
  }

  /** `page` asks to confirm, since mail filters open links. Mail programs POST to `oneClick`. */
  unsubscribe(locationId: string, addressKey: string): { page: string; oneClick: string } {
    const token = this.optOutToken(addressKey);
    return {
      page: `${this.siteUrl}/unsubscribe/${locationId}#${token}`,
      oneClick: `${this.siteUrl}/v1/opt-outs/${token}`,
    };
  }

  /** Null if the token's signature is not valid. */
  addressKeyIn(token: string): string | null {
    const [addressKey = ''] = token.split('.');
    const [given, expected] = [Buffer.from(token), Buffer.from(this.optOutToken(addressKey))];
    return given.length === expected.length && timingSafeEqual(given, expected) ? addressKey : null;
  }

  private optOutToken(addressKey: string): string {
    const signature = createHmac('sha256', this.secret).update(`opt-out ${addressKey}`);
    return `${addressKey}.${signature.digest('base64url')}`;
  }
}
