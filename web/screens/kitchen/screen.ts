import type { Location } from '../../../domain/locations/location.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import type { LivePass } from '../../shared/staff/use-pass.js';

/** What every part of the kitchen screen works with. */
export interface Screen {
  api: StaffApi;
  pass: LivePass;
  location: Location;
  /** By the server's clock. */
  now: number;
  isSeen: (news: string | null) => boolean;
  markSeen: (news: string | null) => void;
}
