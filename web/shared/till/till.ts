import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { PrintDeviceView } from '../../../api/routes/kitchen/print-devices.js';
import type { ReaderView } from '../../../api/routes/payments/readers.js';
import type { Location } from '../../../domain/locations/location.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { GuestApi } from '../api/guest-api.js';
import type { StaffApi } from '../api/staff-api.js';
import type { LivePass } from '../staff/use-pass.js';
import type { TillApi } from './till-api.js';

/** What every part of the counter screen works with. Its calls are made as whoever is at it. */
export interface Till {
  api: GuestApi;
  staff: StaffApi;
  cash: TillApi;
  menu: PublicMenu;
  pass: LivePass;
  location: PublicLocation & Pick<Location, 'tenders' | 'smallestCoin'>;
  /** The card readers and receipt printers that this till may use. */
  readers: ReaderView[];
  printers: PrintDeviceView[];
  mayRefund: boolean;
  /** Keeps what the cashier must hand over in view, after its sheet has closed. */
  remind: (words: string | null) => void;
}
