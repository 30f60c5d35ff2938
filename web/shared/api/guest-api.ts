import type { CartView } from '../../../api/routes/orders/carts.js';
import type { ReaderView } from '../../../api/routes/payments/readers.js';
import type { SandboxAnswer } from '../../../domain/payments/sandbox.js';
import type { SavedCardView } from '../../../api/routes/payments/saved-cards.js';
import type { DeliveryProgress, DeliveryTerms, FoundAddresses } from '../../../schemas/delivery.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { CheckoutBody, EditBody, LoadBody } from '../../../schemas/order.js';
import type { Basket } from '../../../domain/orders/checkout/quote.js';
import type { Contact } from '../../../domain/guests/contact.js';
import type { MenuFilter } from '../../../domain/menu/filter.js';
import type { EditQuote } from '../../../domain/orders/edit.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { FundsView } from '../../../schemas/value-accounts.js';
import { call, type Call } from './client.js';

export type PlacedOrder = OrderView & { accessToken: string };

/** Dishes, or money for a value account. Both are paid for in the same way. */
export type Purchase = CheckoutBody | { account: string; load: Omit<LoadBody, 'location'> };

/** Ordering at one location, as a guest or with the token of an account, a kiosk or a till. */
export class GuestApi {
  private readonly at: `/locations/${string}`;
  private readonly once: Omit<Call, 'body'>;

  constructor(
    readonly locationId: string,
    readonly token?: string,
  ) {
    this.at = `/locations/${locationId}`;
    this.once = { token, isSentOnce: true };
  }

  menu(day?: string): Promise<PublicMenu> {
    return day ? call('GET', `${this.at}/menu?day=${day}`) : call('GET', `${this.at}/menu`);
  }

  search(q: string): Promise<{ items: { id: string }[] }> {
    return call('GET', `${this.at}/menu/search?${new URLSearchParams({ q })}`);
  }

  popular(): Promise<{ items: { id: string }[] }> {
    return call('GET', `${this.at}/menu/popular`);
  }

  suggestions(
    items: string[],
    { diet = [], without = [] }: MenuFilter,
  ): Promise<{ goesWith: string[]; usual: string[] }> {
    const query = new URLSearchParams({
      items: items.join(),
      diet: diet.join(),
      without: without.join(),
    });
    return call('GET', `${this.at}/suggestions?${query}`, { token: this.token });
  }

  slots(
    day: string,
    items: number,
    travelMinutes: number,
  ): Promise<{ items: { at: string; available: boolean }[] }> {
    return call('GET', `${this.at}/slots?day=${day}&items=${items}&travelMinutes=${travelMinutes}`);
  }

  quote(basket: Basket): Promise<Pick<CartView, 'totals' | 'promisedAt' | 'expectedAt'>> {
    return call('POST', `${this.at}/quotes`, { body: basket, ...this.once });
  }

  deliveryTerms(): Promise<DeliveryTerms> {
    return call('GET', `${this.at}/delivery`);
  }

  findAddress(text: string, language: string): Promise<FoundAddresses> {
    return call('POST', `${this.at}/address-searches`, {
      body: { text, language },
      isSentOnce: true,
    });
  }

  delivery(orderId: string): Promise<DeliveryProgress> {
    return call('GET', `/orders/${orderId}/delivery`, { token: this.token });
  }

  saveCart(id: string | undefined, basket: Basket): Promise<CartView> {
    return id
      ? call('PUT', `${this.at}/carts/${id}`, { body: basket, ...this.once })
      : call('POST', `${this.at}/carts`, { body: basket, ...this.once });
  }

  cart(id: string): Promise<CartView> {
    return call('GET', `${this.at}/carts/${id}`, { token: this.token });
  }

  checkOut(body: Purchase, idempotencyKey: string, approvalPin?: string): Promise<PlacedOrder> {
    if ('load' in body)
      return call('POST', `/value-accounts/${body.account}/loads`, {
        body: { ...body.load, location: this.locationId },
        idempotencyKey,
        ...this.once,
      });
    return call('POST', `${this.at}/orders`, { body, idempotencyKey, approvalPin, ...this.once });
  }

  lookUp(code: string): Promise<FundsView> {
    return call('POST', `${this.at}/value-accounts/lookups`, { body: { code }, ...this.once });
  }

  issueGiftCard(code: string | undefined): Promise<FundsView & { code: string }> {
    return call('POST', `${this.at}/value-accounts`, {
      body: { kind: 'gift', code },
      token: this.token,
    });
  }

  beginGiftCard(): Promise<{ id: string; code: string }> {
    return call('POST', `${this.at}/gift-cards`);
  }

  badges(): Promise<{ items: FundsView[] }> {
    return call('GET', `${this.at}/badges`, { token: this.token });
  }

  linkBadge(code: string): Promise<FundsView> {
    return call('POST', `${this.at}/badges`, { body: { code }, token: this.token });
  }

  resumePayment(
    id: string,
    body: { sandbox?: 'approve' | 'decline'; payment?: string } = {},
  ): Promise<unknown> {
    return call('POST', `/orders/${id}/payments/resume`, { body, ...this.once });
  }

  readers(): Promise<{ items: ReaderView[] }> {
    return call('GET', `${this.at}/readers`, { token: this.token });
  }

  cancelAtReader(orderId: string, payment: string | undefined): Promise<OrderView> {
    return call('POST', `/orders/${orderId}/payments/cancel`, {
      body: { payment },
      token: this.token,
    });
  }

  playGuest(reader: string, answer: SandboxAnswer, tip?: number): Promise<unknown> {
    return call('POST', `${this.at}/readers/${reader}/sandbox`, {
      body: { answer, tip },
      token: this.token,
    });
  }

  cards(): Promise<{ items: SavedCardView[] }> {
    return call('GET', `${this.at}/cards`, { token: this.token });
  }

  saveCard(token: string): Promise<SavedCardView> {
    return call('POST', `${this.at}/cards`, { body: { token }, token: this.token });
  }

  removeCard(id: string): Promise<unknown> {
    return call('DELETE', `${this.at}/cards/${id}`, { token: this.token });
  }

  order(id: string): Promise<OrderView> {
    return call('GET', `/orders/${id}`, { token: this.token });
  }

  customer(id: string): Promise<Contact> {
    return call('GET', `/orders/${id}/customer`, { token: this.token });
  }

  quoteEdit(id: string, body: Omit<EditBody, 'payments'>): Promise<EditQuote> {
    return call('POST', `/orders/${id}/edit-quotes`, { body, ...this.once });
  }

  edit(id: string, body: EditBody): Promise<OrderView> {
    return call('POST', `/orders/${id}/edits`, { body, token: this.token });
  }

  cancel(id: string, reason?: string): Promise<OrderView> {
    return call('POST', `/orders/${id}/cancel`, { body: { reason }, token: this.token });
  }
}
