import type { AskedPayment } from '../../../application/tables/payments.js';
import type { AskedRound } from '../../../domain/tables/draft.js';
import type { CheckView, PaidCheck } from '../../../domain/tables/view.js';
import { call, randomId } from '../api/client.js';
import { AT_READER_MS } from '../orders/use-checkout.js';

/** What both a waiter and a guest can do with a check. */
export class CheckApi {
  constructor(
    readonly id: string,
    readonly token: string,
  ) {}

  read(): Promise<CheckView> {
    return call('GET', `/checks/${this.id}`, { token: this.token });
  }

  addRound(body: AskedRound, idempotencyKey: string): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/rounds`, { token: this.token, body, idempotencyKey });
  }

  askForBill(): Promise<CheckView> {
    return call('POST', `/checks/${this.id}/bill`, { token: this.token });
  }

  pay(body: AskedPayment, onWaiting?: (check: PaidCheck) => void): Promise<PaidCheck> {
    const how = { token: this.token, body, idempotencyKey: randomId() };
    return untilDecided(() => call('POST', `/checks/${this.id}/payments`, how), onWaiting);
  }
}

/** Asks again under one key while a reader or a bank waits. */
export async function untilDecided(
  ask: () => Promise<PaidCheck>,
  onWaiting?: (check: PaidCheck) => void,
): Promise<PaidCheck> {
  for (;;) {
    const check = await ask();
    if (check.isDecided) return check;
    onWaiting?.(check);
    await new Promise((resolve) => setTimeout(resolve, AT_READER_MS));
  }
}
