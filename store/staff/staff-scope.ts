import type { Rights } from '../../domain/staff/access.js';
import type { Filter } from '../mongo/collection.js';
import { ofOrganisation } from '../mongo/upcasts.js';

/** Which people, or invitations, a list holds. With neither field it is the whole install's. */
export interface StaffScope {
  organisation?: string;
  locations?: string[];
  withAdmins: boolean;
}

export function within({ organisation, locations, withAdmins }: StaffScope): Filter<Rights> {
  return {
    ...(organisation !== undefined && ofOrganisation(organisation)),
    ...(locations && { locations: { $in: locations } }),
    ...(!withAdmins && { role: { $ne: 'admin' } }),
  };
}
