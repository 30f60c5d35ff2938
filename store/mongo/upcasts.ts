import { upcastOrder, upcastPurchaseOrder, upcastRefund } from '../../domain/versions/upcast.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';

/** By collection name. `Collection` upcasts every whole document that it reads. */
const UPCASTS: Partial<Record<string, (written: never) => object>> = {
  orders: upcastOrder,
  refunds: upcastRefund,
  purchase_orders: upcastPurchaseOrder,
  staff: inAnOrganisation,
  invitations: inAnOrganisation,
  // Beside the settings, not in them: the first release replaces those whole, and would drop it.
  locations: (entry: { location: object; organisation?: string }) => {
    const { organisation } = inAnOrganisation(entry);
    return { ...entry, organisation, location: { ...entry.location, organisation } };
  },
};

function inAnOrganisation(written: { organisation?: string }): { organisation: string } {
  return { ...written, organisation: written.organisation ?? DEFAULT_ORGANISATION };
}

/** The filter for an organisation's documents. Those that name none are the default one's. */
export function ofOrganisation(id: string): { organisation: { $in: string[] } } {
  const ids = id === DEFAULT_ORGANISATION ? [id, null] : [id];
  return { organisation: { $in: ids as string[] } };
}

/** A collection whose shape has never changed has no upcast, and is read as it is. */
export function upcastFor<T>(collection: string): (written: T) => T {
  return (UPCASTS[collection] as ((written: T) => T) | undefined) ?? ((written) => written);
}
