import type { z } from 'zod';
import { phrase } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import type { Location } from '../../domain/locations/location.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { forbidden, may, mayInOrganisation, type Principal } from '../../domain/staff/access.js';
import type { locationBody } from '../../schemas/location.js';
import type { Store } from '../../store/store.js';
import { staffWith } from '../access.js';
import type { Context } from '../context.js';
import { followMasterMenu, refuseFollowing } from '../menu/master/follow.js';
import { choosePayments } from '../payments/location-payments.js';
import { useCase } from '../use-case.js';
import { noSuchPrinter, refuseHost } from '../kitchen/print-devices.js';

type LocationBody = z.infer<typeof locationBody>;

export const saveLocation = useCase(
  staffWith('manage_location'),
  async ({ principal, by, ownOrganisation }, context, id: string, body: LocationBody) => {
    const { store } = context;
    const present = await store.locations.get(id);
    const organisation = body.organisation ?? present?.organisation ?? ownOrganisation;
    const unfit = present
      ? await refuseChange(store, principal, present, { ...body, organisation })
      : await refuseNew(store, principal, id, organisation);
    if (unfit) return unfit;

    const payments = await choosePayments(context, principal, { id, organisation }, body, present);
    if (isRefused(payments)) return payments;
    const location = { ...withNewerSettingsKept(body, present), ...payments, id, organisation };
    const refused =
      refuseDoorDash(context, location) ??
      (await refusePrinters(context, location)) ??
      (await refuseFollowing(store, location));
    if (refused) return refused;

    if (!(await store.locations.save(location, by))) return forbidden('manage_location');
    if (location.followsMasterMenu) await followMasterMenu(store, location);
    return { value: location, isNew: !present };
  },
);

async function refuseChange(
  store: Store,
  principal: Principal,
  { id, organisation, followsMasterMenu = false }: Location,
  body: LocationBody,
): Promise<Refused | null> {
  if (!may(principal, 'manage_location', id)) return forbidden('manage_location');
  if (body.organisation !== organisation)
    return refuse('conflict', 'A location cannot move to another organisation.', 'organisation');
  const isSwitched = (body.followsMasterMenu ?? followsMasterMenu) !== followsMasterMenu;
  if (isSwitched && !may(principal, 'manage_organisation', id))
    return forbidden('manage_organisation');
  const currency = (await store.orders.currencyAt(id)) ?? body.currency;
  return currency === body.currency
    ? null
    : refuse(
        'conflict',
        phrase('This location has orders in {currency}, so its currency is fixed.', { currency }),
        'currency',
      );
}

async function refuseNew(
  store: Store,
  principal: Principal,
  id: string,
  organisation: string,
): Promise<Refused | null> {
  if (!mayInOrganisation(principal, 'create_locations', organisation))
    return forbidden('create_locations');
  if (await store.locations.getClosed(id)) {
    if (!may(principal, 'create_locations', id)) return forbidden('create_locations');
    const why = phrase(
      '"{id}" is the id of a location that has closed, whose records and staff keep it. Reopen that one, or choose another id.',
      { id },
    );
    return refuse('conflict', why, 'location');
  }
  if (!(await store.organisations.get(organisation))) {
    const why = phrase('There is no organisation "{id}".', { id: organisation });
    return refuse('invalid_request', why, 'organisation');
  }
  const max = LIMITS.locationsPerOrganisation;
  return principal.role === 'owner' && principal.locations.length >= max
    ? refuse('too_large', phrase('An organisation has at most {max} locations.', { max }))
    : null;
}

/** A program that was written before a setting existed leaves it out, and must not switch it off. */
function withNewerSettingsKept(body: LocationBody, present: Location | null): LocationBody {
  const both = { ...present, ...body };
  const stations = body.stations.map((station) => {
    const { firesAtOnce, printDevice } = {
      ...present?.stations.find(({ id }) => id === station.id),
      ...station,
    };
    return { ...station, firesAtOnce, printDevice };
  });
  return {
    ...body,
    guestLimits: both.guestLimits,
    approvals: both.approvals,
    tillsNeedPin: both.tillsNeedPin,
    tenders: both.tenders,
    smallestCoin: both.smallestCoin,
    accounting: both.accounting,
    tableService: both.tableService,
    preOrderDays: both.preOrderDays,
    valueAccounts: both.valueAccounts,
    doorDash: both.doorDash,
    followsMasterMenu: both.followsMasterMenu,
    stations,
  };
}

function refuseDoorDash({ doorDash }: Context, location: Location): Refused | null {
  const { organisation, couriers, address, phone } = location;
  if (couriers.service !== 'doordash') return null;
  if (organisation !== DEFAULT_ORGANISATION)
    return refuse(
      'conflict',
      'DoorDash bills whoever runs this Hotpass, so only their own locations can book it.',
      'couriers.service',
    );
  if (!doorDash)
    return refuse(
      'conflict',
      'Start Hotpass with the DOORDASH_ keys set, to book its couriers.',
      'couriers.service',
    );
  return address && phone
    ? null
    : refuse(
        'invalid_request',
        "DoorDash needs the location's address and phone.",
        address ? 'phone' : 'address',
      );
}

async function refusePrinters(context: Context, location: Location): Promise<Refused | null> {
  for (const [index, { printer, printDevice }] of location.stations.entries()) {
    const refused = refuseHost(context, location, printer?.host, `stations.${index}.printer.host`);
    if (refused) return refused;
    if (printDevice && !(await context.store.printDevices.at(location.id, printDevice)))
      return noSuchPrinter('invalid_request', `stations.${index}.printDevice`);
  }
  return null;
}
