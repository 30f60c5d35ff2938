import { iso, isoOrNull } from '../time.js';
import { expectedAtOf, type Delivery } from './delivery.js';

export interface DeliveryView extends Pick<
  Delivery,
  'status' | 'service' | 'attempt' | 'problem' | 'trackingUrl' | 'supportId'
> {
  zone: string;
  /** At the door. */
  expectedAt: string;
  pickedUpAt: string | null;
  /** Only staff are told. */
  courierId?: string;
}

export function deliveryView(
  delivery: Delivery,
  promisedAt: number,
  audience: 'guest' | 'staff',
): DeliveryView {
  const { status, service, attempt, problem, trackingUrl, zone, pickedUpAt, courier } = delivery;
  return {
    status,
    service,
    attempt,
    problem,
    trackingUrl,
    supportId: delivery.supportId,
    zone: zone.id,
    expectedAt: iso(expectedAtOf(delivery, promisedAt)),
    pickedUpAt: isoOrNull(pickedUpAt),
    courierId: audience === 'staff' ? courier?.id : undefined,
  };
}
