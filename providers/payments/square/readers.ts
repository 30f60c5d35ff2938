import type { Square, SquareClient } from 'square';
import type { ProviderPayment } from '../../../domain/payments/payments.js';
import {
  WAIT_FOR_CARD_MS,
  type Pairing,
  type ReaderFailure,
} from '../../../domain/payments/readers.js';
import { MINUTE, SECOND } from '../../../domain/time.js';
import {
  ProviderFault,
  type KnownHold,
  type PairingRequest,
  type ProviderReaders,
  type ReaderHold,
  type ReaderNews,
} from '../provider.js';
import { idempotencyKey } from '../remote.js';
import { ask, demand, lookUp, present, Rejection } from './client.js';
import { labelsFor, toMoney } from './payments.js';

const FAILURES: Partial<Record<string, ReaderFailure>> = { TIMED_OUT: 'timed_out' };

/** Square's Terminal API. A request is a checkout, on which a guest may try one card after another. */
export class SquareReaders implements ProviderReaders {
  constructor(
    private readonly square: SquareClient,
    private readonly find: (hold: KnownHold) => Promise<ProviderPayment | null>,
  ) {}

  /** Square gives the code, for staff to type on the terminal. A given one is a device's id. */
  async pair({ id, name, registrationCode, location }: PairingRequest): Promise<Pairing> {
    if (registrationCode !== undefined) return { device: registrationCode };
    const { deviceCode } = await demand(
      'make a device code',
      this.square.devices.codes.create({
        idempotencyKey: idempotencyKey('reader', id),
        deviceCode: { name, productType: 'TERMINAL_API', locationId: location.squareLocationId },
      }),
    );
    const { id: codeId, code, pairBy } = present(deviceCode, 'device code');
    const until = pairBy ? Date.parse(pairBy) : Date.now() + 5 * MINUTE;
    return {
      device: null,
      code: { id: present(codeId, 'id'), text: present(code, 'code'), until },
    };
  }

  async deviceOf(id: string): Promise<string | null> {
    const answer = await lookUp('read a device code', this.square.devices.codes.get({ id }));
    return answer?.deviceCode?.deviceId ?? null;
  }

  async request(hold: ReaderHold): Promise<string | null> {
    const { device, asksForTip } = hold.reader;
    const answer = await ask(
      'send a payment to a reader',
      this.square.terminal.checkouts.create({
        idempotencyKey: idempotencyKey('checkout', hold.key),
        checkout: {
          amountMoney: toMoney(hold.amount, hold.currency),
          ...labelsFor(hold),
          deadlineDuration: `PT${WAIT_FOR_CARD_MS / SECOND}S`,
          paymentOptions: { autocomplete: false },
          deviceOptions: {
            deviceId: device,
            skipReceiptScreen: true,
            tipSettings: { allowTipping: asksForTip, customTipField: asksForTip },
          },
        },
      }),
    );
    return answer instanceof Rejection ? null : present(answer.checkout?.id, 'checkout');
  }

  async watch(hold: ReaderHold, checkoutId: string): Promise<ReaderNews> {
    const checkout = await this.checkoutOf(checkoutId);
    if (!hasEnded(checkout)) return 'waiting';
    const payments = await this.paymentsOf(hold, checkout);
    const payment = payments.find(tookMoney);
    if (payment) return { payment };
    if (payments.some(({ status }) => status === 'declined')) return { failure: 'declined' };
    return { failure: FAILURES[checkout.cancelReason ?? ''] ?? 'cancelled' };
  }

  async withdraw(hold: ReaderHold, checkoutId: string): Promise<ProviderPayment | null> {
    let checkout = await this.checkoutOf(checkoutId);
    if (checkout.status === 'PENDING' || checkout.status === 'IN_PROGRESS') {
      await ask('clear a reader', this.square.terminal.checkouts.cancel({ checkoutId }));
      checkout = await this.checkoutOf(checkoutId);
    }
    // A cancellation is only a request, and the card may win.
    if (!hasEnded(checkout))
      throw new ProviderFault('unknown', 'A Square Terminal has not ended its checkout yet.');
    return (await this.paymentsOf(hold, checkout)).find(tookMoney) ?? null;
  }

  private async checkoutOf(checkoutId: string): Promise<Square.TerminalCheckout> {
    const request = this.square.terminal.checkouts.get({ checkoutId });
    return present((await demand('read a checkout', request)).checkout, 'checkout');
  }

  private paymentsOf(
    hold: ReaderHold,
    { paymentIds = [] }: Square.TerminalCheckout,
  ): Promise<ProviderPayment[]> {
    return Promise.all(
      paymentIds.map(async (reference) =>
        present(await this.find({ ...hold, reference }), 'payment'),
      ),
    );
  }
}

function hasEnded({ status }: Square.TerminalCheckout): boolean {
  return status === 'COMPLETED' || status === 'CANCELED';
}

function tookMoney({ status }: ProviderPayment): boolean {
  return status === 'held' || status === 'captured';
}
