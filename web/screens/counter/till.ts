import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import type { LivePass } from '../../shared/staff/use-pass.js';

/** What every part of the counter screen works with. */
export interface Till {
  api: GuestApi;
  staff: StaffApi;
  menu: PublicMenu;
  pass: LivePass;
  location: PublicLocation;
}
