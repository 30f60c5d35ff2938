/** How a job stands with a courier service. */
export interface Booking {
  /** `dropped` ended before the food was picked up, so another courier can be booked; `failed` after. */
  status: 'waiting' | 'assigned' | 'on_the_way' | 'delivered' | 'dropped' | 'failed';
  /** The service's own code for why, such as `distance_too_long`. It holds no personal data. */
  reason: string | null;
  /** When the service expects to be at the door. */
  expectedAt: number | null;
  trackingUrl: string | null;
  /** What the service's support asks for. */
  supportId?: string;
}
