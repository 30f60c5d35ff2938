import { randomUUID } from 'node:crypto';
import type { DeliveryProgress } from '../schemas/delivery.js';
import type { Address } from '../domain/guests/contact.js';
import type { DeliveryZone } from '../domain/locations/location.js';
import { sum } from '../domain/money.js';
import type { OrderView } from '../domain/orders/view.js';
import { isRefused } from '../domain/refusal.js';
import type { ApiClient } from './api-client.js';

/** The restaurant's own courier. A refusal means that someone else has the delivery, so it lets go. */
export class Courier {
  /** Its token must be a manager's, to learn the code that a guest would say at the door. */
  constructor(private readonly api: ApiClient) {}

  async pickUp({ id }: OrderView): Promise<void> {
    if (await this.signal(id, { action: 'claim' })) await this.signal(id, { action: 'pick_up' });
  }

  async deliver({ id, cashDue }: OrderView): Promise<void> {
    const { code } = await this.api.get<DeliveryProgress>(`/v1/orders/${id}/delivery`);
    if (code) await this.signal(id, { action: 'deliver', code, cash: Math.max(0, cashDue) });
  }

  private async signal(orderId: string, signal: object): Promise<boolean> {
    const body = { id: randomUUID(), ...signal };
    return !isRefused(
      await this.api.ask({ method: 'POST', path: `/v1/deliveries/${orderId}/signals`, body }),
    );
  }
}

/** Where a simulated guest lives. A polygon's middle may lie outside it, and that guest is turned away. */
export function addressIn(zone: DeliveryZone): Address {
  const text = '1 Simulated Street';
  if ('postcodes' in zone) return { text, postcode: zone.postcodes[0]?.replace('*', '1') };
  const points = 'center' in zone ? [zone.center] : zone.polygon;
  const mean = (axis: 'lat' | 'lng'): number =>
    sum(points.map((point) => point[axis])) / points.length;
  return { text, lat: mean('lat'), lng: mean('lng') };
}
