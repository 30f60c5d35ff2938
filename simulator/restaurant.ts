import type { Basket } from '../domain/orders/checkout/quote.js';
import type { Payment } from '../domain/orders/checkout/tenders.js';
import type { Location } from '../domain/locations/location.js';
import type { Dish, ModifierGroup } from '../domain/menu/menu.js';
import type { OrderView } from '../domain/orders/view.js';
import type { Reconciliation } from '../domain/books/closing-check/problems.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import type { SalesReport } from '../domain/books/reports.js';
import type { Cost } from '../domain/stock/ingredient.js';
import type { Unit } from '../domain/stock/units.js';
import type { Table } from '../domain/tables/table.js';
import { ApiFailure, type ApiClient } from './api-client.js';

/** The server may be newer than this program, and know more providers. */
export type LocationView = Omit<Location, 'paymentProvider'> & { paymentProvider: string };

export type LocationInput = Pick<Location, 'name' | 'currency' | 'timeZone'> &
  Partial<Omit<Location, 'id'>>;

export type DishInput = Pick<Dish, 'id' | 'name' | 'price'> & Partial<Dish>;

export interface StockInput {
  id: string;
  name: string;
  unit: Unit;
  onHand: number;
  cost?: Cost;
}

export interface MenuItem {
  id: string;
  available: boolean;
  variants: { id: string; available: boolean }[];
  modifierGroups: (Pick<ModifierGroup, 'min' | 'max'> & { options: { id: string }[] })[];
}

export interface CheckoutInput extends Basket {
  customer: { name: string };
  payments: Payment[];
}

export type PlacedOrder = OrderView & { accessToken: string };

/** One location, as the public API shows it. */
export class Restaurant {
  private readonly path: string;

  constructor(
    private readonly api: ApiClient,
    readonly id: string,
  ) {
    this.path = `/v1/locations/${encodeURIComponent(id)}`;
  }

  async findLocation(): Promise<LocationView | null> {
    const found = await this.api.ask<LocationView>({ method: 'GET', path: this.path });
    if (!isRefused(found)) return found;
    if (found.refusal.code === 'not_found') return null;
    throw new ApiFailure(found.refusal.detail);
  }

  putLocation(location: LocationInput): Promise<LocationView> {
    return this.api.put(this.path, location);
  }

  /** Sets the stock by a count, which unlike a delivery can be repeated. */
  async putStock({ id, onHand, ...ingredient }: StockInput): Promise<void> {
    const path = `${this.path}/ingredients/${id}`;
    await this.api.put(path, ingredient);
    const body = { kind: 'count', quantity: onHand };
    await this.api.demand({ method: 'POST', path: `${path}/movements`, body });
  }

  async putDish({ id, ...dish }: DishInput): Promise<void> {
    await this.api.put(`${this.path}/menu/items/${id}`, dish);
  }

  async menu(): Promise<MenuItem[]> {
    const { items } = await this.api.get<{ items: MenuItem[] }>(`${this.path}/menu`);
    return items;
  }

  place(body: CheckoutInput, idempotencyKey: string): Promise<PlacedOrder | Refused> {
    return this.api.ask({ method: 'POST', path: `${this.path}/orders`, body, idempotencyKey });
  }

  order(orderId: string): Promise<OrderView> {
    return this.api.get(`/v1/orders/${orderId}`);
  }

  cancelAsGuest({ id, accessToken }: PlacedOrder, reason: string): Promise<OrderView | Refused> {
    const path = `/v1/orders/${id}/cancel`;
    return this.api.ask({ method: 'POST', path, body: { reason }, token: accessToken });
  }

  sales(from: string, to: string): Promise<SalesReport> {
    return this.api.get(`${this.path}/reports/sales?from=${from}&to=${to}`);
  }

  async putTable(table: Table): Promise<void> {
    await this.api.put(`${this.path}/tables/${table.id}`, table);
  }

  async pairReader(name: string): Promise<void> {
    const body = { name, asksForTip: true };
    await this.api.demand({
      method: 'POST',
      path: `${this.path}/readers`,
      body,
      idempotencyKey: `pair-the-reader-${name}`,
    });
  }

  /** For a demo. One that has made-up sales keeps them. */
  async generateSales(): Promise<void> {
    await this.api.demand({ method: 'POST', path: `${this.path}/reports/generated` });
  }

  /** Today's, if no day is given. */
  reconciliation(day?: string): Promise<Reconciliation> {
    return this.api.get(`${this.path}/reconciliation${day === undefined ? '' : `?day=${day}`}`);
  }
}
