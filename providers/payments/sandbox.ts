import { setTimeout as delay } from 'node:timers/promises';
import type { Hold, ProviderPayment } from '../../domain/payments/payments.js';
import type { RefundStatus } from '../../domain/payments/refunds.js';
import type { SandboxEntry, SandboxLedger } from '../../domain/payments/sandbox.js';
import {
  ProviderFault,
  type CardToken,
  type PaymentProvider,
  type ProviderReaders,
  type VaultedCard,
} from './provider.js';
import { sandboxReaders } from './sandbox-readers.js';

/** Any other token is declined, `sandbox_declined` among them. */
const STATUS_BY_TOKEN = new Map<string, SandboxEntry['status']>([
  ['sandbox_ok', 'held'],
  ['sandbox_slow', 'held'],
  ['sandbox_flaky', 'held'],
  ['sandbox_lost_answer', 'held'],
  ['sandbox_3ds', 'action_needed'],
]);
const SLOW_MS = 3_000;

/** Moves no real money. A card's token says how the provider misbehaves. */
export class SandboxProvider implements PaymentProvider {
  readonly readers: ProviderReaders;
  private readonly failedOnce = new Set<string>();

  constructor(private readonly ledger: SandboxLedger) {
    this.readers = sandboxReaders(ledger);
  }

  async authorize(hold: Hold, { token }: CardToken): Promise<ProviderPayment> {
    if (token === 'sandbox_slow') await delay(SLOW_MS);
    if (token === 'sandbox_unavailable' || (token === 'sandbox_flaky' && this.isFirstTry(hold))) {
      throw new ProviderFault('outage', 'The sandbox provider is unavailable, as this card asks.');
    }
    const { key, orderId, locationId, amount } = hold;
    const entry: SandboxEntry = {
      reference: key,
      key,
      orderId,
      locationId,
      amount,
      status: STATUS_BY_TOKEN.get(token) ?? 'declined',
      captured: 0,
      refunded: 0,
      createdAt: Date.now(),
    };
    const earlier = await this.ledger.addOnce(entry);
    if (token === 'sandbox_lost_answer') {
      throw new ProviderFault(
        'unknown',
        'The sandbox provider lost its answer, as this card asks.',
      );
    }
    return withNextAction(earlier ?? entry);
  }

  async capture(hold: Hold, amount: number): Promise<ProviderPayment> {
    const captured = Math.min(amount, hold.amount);
    await this.ledger.changeIf(hold.key, ['held'], { status: 'captured', captured });
    return this.existing(hold);
  }

  async void(hold: Hold): Promise<ProviderPayment> {
    await this.ledger.changeIf(hold.key, ['action_needed', 'held'], { status: 'voided' });
    return this.existing(hold);
  }

  async refund(hold: Hold, refund: { key: string; amount: number }): Promise<RefundStatus> {
    const { captured } = await this.existing(hold);
    await this.ledger.addRefund(hold.key, refund, captured - refund.amount);
    return (await this.findRefund(hold, refund.key)) ?? 'failed';
  }

  async findRefund(hold: Hold, key: string): Promise<RefundStatus | null> {
    return (await this.ledger.find(hold.key))?.refundKeys?.includes(key) ? 'succeeded' : null;
  }

  async find(hold: Hold): Promise<ProviderPayment | null> {
    const entry = await this.ledger.find(hold.key);
    return entry && withNextAction(entry);
  }

  list(
    { locationId }: Pick<Hold, 'locationId'>,
    from: number,
    to: number,
  ): AsyncIterable<ProviderPayment[]> {
    return this.ledger.between(locationId, from, to);
  }

  saveCard(accountId: string, { token }: CardToken): Promise<VaultedCard | null> {
    const last4 = token === 'sandbox_3ds' ? '3220' : '4242';
    const expiry = { expiryMonth: 12, expiryYear: new Date().getFullYear() + 3 };
    const card = { token, customer: accountId, brand: 'test', last4, ...expiry };
    return Promise.resolve(STATUS_BY_TOKEN.has(token) ? card : null);
  }

  /** A sandbox token is the whole card, so there is nothing to forget. */
  forgetCard(): Promise<void> {
    return Promise.resolve();
  }

  /** The sandbox sends no webhooks, and nobody disputes its payments. */
  readWebhook(): Promise<null> {
    return Promise.resolve(null);
  }

  findDispute(): Promise<null> {
    return Promise.resolve(null);
  }

  private async existing(hold: Hold): Promise<ProviderPayment> {
    const payment = await this.find(hold);
    if (!payment) throw new Error(`The sandbox provider has no payment ${hold.key}.`);
    return payment;
  }

  private isFirstTry({ key }: Hold): boolean {
    if (this.failedOnce.delete(key)) return false;
    this.failedOnce.add(key);
    return true;
  }
}

/** Plays the guest's bank in 3-D Secure. */
export function answerAsBank(
  ledger: SandboxLedger,
  { key }: Hold,
  isApproved: boolean,
): Promise<void> {
  return ledger.changeIf(key, ['action_needed'], { status: isApproved ? 'held' : 'declined' });
}

function withNextAction(entry: SandboxEntry): ProviderPayment {
  return entry.status === 'action_needed' ? { ...entry, nextAction: { type: 'sandbox' } } : entry;
}
