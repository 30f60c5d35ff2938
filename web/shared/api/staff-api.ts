import type { PrepListView } from '../../../api/routes/stock/forecasts.js';
import type { RushView } from '../../../api/routes/kitchen/kitchen.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { Device } from '../../../domain/staff/access.js';
import type { Contact } from '../../../domain/guests/contact.js';
import type { Location } from '../../../domain/locations/location.js';
import type { DeliveryChoice } from '../../../domain/delivery/delivery.js';
import type { EightySix } from '../../../domain/menu/eighty-six.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { call, callUnchecked } from './client.js';
import type { AnswerOf, BodyOf, Method, Served } from './contract.js';
import type { Me } from '../../../schemas/staff.js';

interface List<Item> {
  items: Item[];
}

/** One location, as a token of its staff may use it. */
export class StaffApi {
  private readonly at: `/locations/${string}`;

  constructor(
    readonly locationId: string,
    readonly token: string,
  ) {
    this.at = `/locations/${locationId}`;
  }

  location(): Promise<Location> {
    return this.call('GET', this.at);
  }

  menu(): Promise<PublicMenu> {
    return this.call('GET', `${this.at}/menu`);
  }

  order(id: string): Promise<OrderView> {
    return this.call('GET', `/orders/${id}`);
  }

  orders(
    filter: { status: OrderView['status'] } | { q: string },
    limit = 200,
  ): Promise<List<OrderView>> {
    return this.call(
      'GET',
      `${this.at}/orders?${new URLSearchParams({ ...filter, limit: `${limit}` })}`,
    );
  }

  customer(orderId: string): Promise<Contact> {
    return this.call('GET', `/orders/${orderId}/customer`);
  }

  me(): Promise<Me> {
    return this.call('GET', '/me');
  }

  resolveDelivery(orderId: string, choice: DeliveryChoice): Promise<OrderView> {
    return call('POST', `/orders/${orderId}/delivery/resolve`, {
      token: this.token,
      body: { choice },
    });
  }

  eightySixes(): Promise<List<{ kind: EightySix['kind']; id: string; until: string | null }>> {
    return this.call('GET', `${this.at}/86?limit=200`);
  }

  eightySix(
    kind: EightySix['kind'],
    id: string,
    terms: { until: string; reason: string; keepOrders: boolean },
  ): Promise<unknown> {
    return this.call('PUT', `${this.at}/86/${kind}s/${id}`, {
      ...terms,
      reason: terms.reason || null,
    });
  }

  setPortions(id: string, left: number | null): Promise<unknown> {
    const path = `${this.at}/portions/${id}` as const;
    return left === null ? this.call('DELETE', path) : this.call('PUT', path, { left });
  }

  liftEightySix(kind: EightySix['kind'], id: string): Promise<unknown> {
    return this.call('DELETE', `${this.at}/86/${kind}s/${id}`);
  }

  rush(): Promise<RushView> {
    return this.call('GET', `${this.at}/rush`);
  }

  setRush(rush: (Omit<RushView, 'until'> & { forMinutes: number }) | null): Promise<unknown> {
    return rush
      ? this.call('PUT', `${this.at}/rush`, rush)
      : this.call('DELETE', `${this.at}/rush`);
  }

  printers(): Promise<List<{ station: string; fault: string | null }>> {
    return this.call('GET', `${this.at}/printers`);
  }

  /** Without a day, tomorrow's. */
  prepList(day?: string): Promise<PrepListView> {
    return this.call('GET', `${this.at}/prep-list${day ? (`?day=${day}` as const) : ''}`);
  }

  onTicket(orderId: string, ticketId: string, action: 'waste' | 'reprint'): Promise<unknown> {
    return this.call('POST', `/orders/${orderId}/tickets/${ticketId}/${action}`);
  }

  flag(orderId: string, flags: Pick<OrderView, 'isVip' | 'isExpedited'>): Promise<OrderView> {
    return this.call('POST', `/orders/${orderId}/flags`, flags);
  }

  addDevice(device: Pick<Device, 'name' | 'role'>): Promise<{ code: string }> {
    return call('POST', `${this.at}/devices`, { token: this.token, body: device });
  }

  /** No retries or screen lock: these calls are idempotent, and a kitchen must work offline. */
  private call<M extends Method, Path extends `/${string}`>(
    method: M,
    path: Served<M, Path>,
    body?: BodyOf<M, Path>,
  ): Promise<AnswerOf<M, Path>> {
    return callUnchecked(method, path, { token: this.token, body, isSentOnce: true });
  }
}

export function pair(
  locationId: string,
  code: string,
  role: Device['role'],
): Promise<{ token: string }> {
  return call('POST', `/locations/${locationId}/pairings`, { body: { code, role } });
}

export function signIn(email: string, password: string): Promise<{ token: string }> {
  return call('POST', '/tokens', { body: { email, password }, isSentOnce: true });
}
