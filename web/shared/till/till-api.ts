import type { DrawerView } from '../../../api/routes/books/drawers.js';
import type { ShiftReportView, ShiftView } from '../../../api/routes/books/shifts.js';
import type { PrintDeviceView } from '../../../api/routes/kitchen/print-devices.js';
import type { RefundView } from '../../../api/routes/payments/refunds.js';
import type { CashMovement } from '../../../domain/books/drawers/shift.js';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { RefundRequest } from '../../../domain/payments/plan-refund.js';
import type { StaffRole } from '../../../domain/staff/access.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { call, randomId } from '../api/client.js';
import { AT_READER_MS } from '../orders/use-checkout.js';
import type { AskedAdjustment } from '../../../domain/orders/commands.js';

type TillPayment = Payment & { tip?: number };

export interface Cashier {
  token: string;
  name: string;
  role: StaffRole;
}

/** What a till does with money, as whoever holds the token. Its cash goes into `drawer`. */
export class TillApi {
  private readonly at: `/locations/${string}`;

  constructor(
    locationId: string,
    private readonly token: string,
    readonly drawer?: string,
  ) {
    this.at = `/locations/${locationId}`;
  }

  signInByPin(pin: string): Promise<Cashier> {
    return call('POST', `${this.at}/pin-tokens`, {
      token: this.token,
      body: { pin },
      isSentOnce: true,
    });
  }

  takePayment(orderId: string, payment: TillPayment): Promise<OrderView> {
    const body = payment.method === 'cash' ? { ...payment, drawer: this.drawer } : payment;
    return call('POST', `/orders/${orderId}/payments`, { token: this.token, body });
  }

  /** Asks again under one key until the payment is decided, and tells of the order meanwhile. */
  async takeAtReader(
    orderId: string,
    body: TillPayment,
    onWaiting: (order: OrderView) => void,
  ): Promise<OrderView> {
    const how = { token: this.token, body, idempotencyKey: randomId() };
    for (;;) {
      const order = await call('POST', `/orders/${orderId}/payments`, how);
      if (!order.atReader) return order;
      onWaiting(order);
      await new Promise((resolve) => setTimeout(resolve, AT_READER_MS));
    }
  }

  printers(): Promise<{ items: PrintDeviceView[] }> {
    return call('GET', `${this.at}/print-devices`, { token: this.token });
  }

  printReceipt(orderId: string, printer: string, payment?: string): Promise<unknown> {
    return call('POST', `/orders/${orderId}/receipt/print`, {
      token: this.token,
      body: { printer, payment },
    });
  }

  printShift(shift: string, printer: string): Promise<unknown> {
    return call('POST', `${this.at}/shifts/${shift}/print`, {
      token: this.token,
      body: { printer },
    });
  }

  undoPayment(orderId: string, reason: string): Promise<OrderView> {
    return call('POST', `/orders/${orderId}/payments/undo`, {
      token: this.token,
      body: { reason },
    });
  }

  adjust(orderId: string, body: AskedAdjustment): Promise<OrderView> {
    return call('POST', `/orders/${orderId}/adjustments`, { token: this.token, body });
  }

  refund(orderId: string, asked: RefundRequest & { reason: string }): Promise<RefundView> {
    const body = { ...asked, drawer: this.drawer };
    return call('POST', `/orders/${orderId}/refunds`, { token: this.token, body });
  }

  cashOwed(): Promise<{ items: OrderView[] }> {
    return call('GET', `${this.at}/cash-owed`, { token: this.token });
  }

  openChecks(): Promise<{ items: CheckView[] }> {
    return call('GET', `${this.at}/checks`, { token: this.token });
  }

  drawers(): Promise<{ items: DrawerView[] }> {
    return call('GET', `${this.at}/drawers`, { token: this.token });
  }

  shift(id: string): Promise<ShiftReportView> {
    return call('GET', `${this.at}/shifts/${id}`, { token: this.token });
  }

  openShift(drawer: string, float: number): Promise<ShiftView> {
    return call('POST', `${this.at}/drawers/${drawer}/shifts`, {
      token: this.token,
      body: { float },
    });
  }

  moveCash(shift: string, body: CashMovement): Promise<unknown> {
    return call('POST', `${this.at}/shifts/${shift}/movements`, { token: this.token, body });
  }

  closeShift(shift: string, counted: number): Promise<ShiftView> {
    return call('POST', `${this.at}/shifts/${shift}/close`, {
      token: this.token,
      body: { counted },
    });
  }
}
