import type { ProviderPayment } from './payments.js';

export interface SandboxEntry extends ProviderPayment {
  key: string;
  orderId: string;
  locationId: string;
  createdAt: number;
  refundKeys?: string[];
}

/** Where the sandbox payment provider keeps its own books. */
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
