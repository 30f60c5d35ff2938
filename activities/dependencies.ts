import type { Client } from '@temporalio/client';
import type { Mailer } from '../providers/mail/mailer.js';
import type { PaymentProviders } from '../providers/payments/providers.js';
import type { Printers } from '../providers/printers/escpos.js';
import type { Store } from '../store/store.js';

export interface Dependencies {
  store: Store;
  providers: PaymentProviders;
  /** Null where no mail server is set up. */
  mailer: Mailer | null;
  printers: Printers;
  temporal: Client;
}

/** All that an activity needs in order to name an order. */
export interface OrderRef {
  orderId: string;
  locationId: string;
}
