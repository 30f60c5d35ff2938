import { setTimeout as delay } from 'node:timers/promises';
import type { Hold, ProviderPayment } from '../../domain/payments.js';
import type { SandboxEntry, SandboxLedger } from '../../domain/sandbox.js';
import type { PaymentProvider } from './provider.js';

/** Any other token is declined, `sandbox_declined` among them. */
const GOOD_TOKENS = ['sandbox_ok', 'sandbox_slow', 'sandbox_flaky', 'sandbox_lost_answer'];
const SLOW_MS = 3_000;

/** Moves no real money. A card's token says how the provider misbehaves. */
export class SandboxProvider implements PaymentProvider {
  private readonly failedOnce = new Set<string>();

  constructor(private readonly ledger: SandboxLedger) {}

  async authorize(hold: Hold, token: string): Promise<ProviderPayment> {
    if (token === 'sandbox_slow') await delay(SLOW_MS);
    if (token === 'sandbox_unavailable' || (token === 'sandbox_flaky' && this.isFirstTry(hold))) {
      throw new Error('The sandbox provider is unavailable, as this card asks.');
    }
    const { key, orderId, locationId, amount } = hold;
    const entry: SandboxEntry = {
      key,
      orderId,
      locationId,
      amount,
      status: GOOD_TOKENS.includes(token) ? 'held' : 'declined',
      captured: 0,
      refunded: 0,
      createdAt: Date.now(),
    };
    const earlier = await this.ledger.addOnce(entry);
    if (token === 'sandbox_lost_answer') {
      throw new Error('The sandbox provider lost its answer, as this card asks.');
    }
    return earlier ?? entry;
  }

  capture(hold: Hold, amount: number): Promise<ProviderPayment> {
    return this.change(hold, 'held', {
      status: 'captured',
      captured: Math.min(amount, hold.amount),
    });
  }

  void(hold: Hold): Promise<ProviderPayment> {
    return this.change(hold, 'held', { status: 'voided' });
  }

  async refund(
    hold: Hold,
    refund: { key: string; amount: number },
  ): Promise<ProviderPayment & { isRefunded: boolean }> {
    const { captured } = await this.existing(hold);
    await this.ledger.addRefund(hold.key, refund, captured - refund.amount);
    const payment = await this.existing(hold);
    return { ...payment, isRefunded: payment.refundKeys?.includes(refund.key) ?? false };
  }

  find(hold: Hold): Promise<ProviderPayment | null> {
    return this.ledger.find(hold.key);
  }

  list(locationId: string, from: number, to: number): AsyncIterable<ProviderPayment[]> {
    return this.ledger.between(locationId, from, to);
  }

  private async change(
    hold: Hold,
    from: SandboxEntry['status'],
    change: Partial<SandboxEntry>,
  ): Promise<ProviderPayment> {
    await this.ledger.changeIf(hold.key, from, change);
    return this.existing(hold);
  }

  private async existing(hold: Hold): Promise<SandboxEntry> {
    const payment = await this.ledger.find(hold.key);
    if (!payment) throw new Error(`The sandbox provider has no payment ${hold.key}.`);
    return payment;
  }

  private isFirstTry({ key }: Hold): boolean {
    if (this.failedOnce.delete(key)) return false;
    this.failedOnce.add(key);
    return true;
  }
}
