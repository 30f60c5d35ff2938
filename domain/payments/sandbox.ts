import type { ProviderPayment } from './payments.js';

/** What a demo location keeps of each ingredient: enough for thousands of orders. */
export const DEMO_STOCK = { each: 5_000, g: 500_000, ml: 500_000 };

/** What a guest can do at a reader that exists only on a screen. */
export const SANDBOX_ANSWERS = ['approve', 'decline', 'cancel'] as const;
export type SandboxAnswer = (typeof SANDBOX_ANSWERS)[number];

export interface SandboxEntry extends ProviderPayment {
  key: string;
  orderId: string;
  locationId: string;
  createdAt: number;
  refundKeys?: string[];
}

/** The sandbox payment provider's own record of payments. */
export interface SandboxLedger {
  find(key: string): Promise<SandboxEntry | null>;
  /** Gives the entry that had the key already, if there was one. */
  addOnce(entry: SandboxEntry): Promise<SandboxEntry | null>;
  changeIf(
    key: string,
    statuses: SandboxEntry['status'][],
    change: Partial<SandboxEntry>,
  ): Promise<void>;
  /** Does nothing if the key was used, or if `refunded` is above `atMost` already. */
  addRefund(key: string, refund: { key: string; amount: number }, atMost: number): Promise<void>;
  between(locationId: string, from: number, to: number): AsyncIterable<SandboxEntry[]>;
}
