import type { z } from 'zod';
import { forbidden, may } from '../../domain/staff/access.js';
import type { Location } from '../../domain/locations/location.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { KEY_SETTINGS, type PaymentProviders } from '../../providers/payments/providers.js';
import type { PageRequest } from '../../platform/page.js';
import type { locationBody } from '../../schemas/location.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation, staffWith } from '../access.js';
import { useCase } from '../use-case.js';

type LocationBody = z.infer<typeof locationBody>;

export const listLocations = useCase(
  staffWith('read_location'),
  ({ locations }, { store }, query: PageRequest & { closed: boolean }) =>
    store.locations.list(locations, query),
);

export const readLocation = useCase(atLocation('read_location'), ({ location }) =>
  Promise.resolve(location),
);

export const saveLocation = useCase(
  staffWith('manage_location'),
  async ({ principal, by }, { store, providers, doorDash }, id: string, body: LocationBody) => {
    const present = await store.locations.get(id);
    const right = present ? 'manage_location' : 'create_locations';
    if (!may(principal, right, id)) return forbidden(right);
    if (!present && (await store.locations.getClosed(id))) {
      const detail = phrase(
        '"{id}" is the id of a location that has closed, whose records and staff keep it. Reopen that one, or choose another id.',
        { id },
      );
      return refuse('conflict', detail, 'location');
    }
    const currency = (await store.orders.currencyAt(id)) ?? body.currency;
    if (currency !== body.currency) {
      return refuse(
        'conflict',
        phrase('This location has orders in {currency}, so its currency is fixed.', { currency }),
        'currency',
      );
    }

    const paymentProvider = body.paymentProvider ?? present?.paymentProvider ?? 'sandbox';
    const squareLocationId = body.squareLocationId ?? present?.squareLocationId ?? null;
    const location = {
      ...withNewerSettingsKept(body, present),
      id,
      paymentProvider,
      squareLocationId,
    };
    const refused =
      paymentProvider !== present?.paymentProvider && refuseProvider(location, providers);
    if (refused) return refused;
    const unready =
      location.couriers.service === 'doordash' && refuseDoorDash(location, doorDash !== null);
    if (unready) return unready;
    await store.locations.save(location, by);
    return { value: location, isNew: !present };
  },
);

export const closeLocation = useCase(
  atLocation('close_location'),
  async ({ location, by }, { store }) => {
    const open = await store.orders.openAt(location.id);
    if (open.length > 0)
      return refuse(
        'conflict',
        phrase('Finish or cancel its open orders first; there are {count}.', {
          count: open.length,
        }),
      );
    if ((await store.orders.owingCashAt(location.id)).length > 0)
      return refuse('conflict', 'Guests are still owed cash. Hand it back at the counter first.');
    if ((await store.drawers.inUseAt(location.id)).some(({ openShift }) => openShift))
      return refuse('conflict', 'Count and close its open shifts first.');
    await store.locations.delete(location, by);
    return null;
  },
);

export const reopenLocation = useCase(
  staffWith('create_locations'),
  async ({ by }, { store: { locations } }, id: string) => {
    const closed = await locations.getClosed(id);
    if (closed) await locations.save(closed, by);
    return (
      (await locations.get(id)) ??
      refuse('not_found', phrase('There is no location "{id}".', { id }))
    );
  },
);

/** A program that was written before a setting existed leaves it out, and must not switch it off. */
function withNewerSettingsKept(body: LocationBody, present: Location | null): LocationBody {
  const { guestLimits, approvals, tillsNeedPin, tenders, smallestCoin, accounting } = {
    ...present,
    ...body,
  };
  const stations = body.stations.map((station) => ({
    ...station,
    firesAtOnce:
      station.firesAtOnce ?? present?.stations.find(({ id }) => id === station.id)?.firesAtOnce,
  }));
  return {
    ...body,
    guestLimits,
    approvals,
    tillsNeedPin,
    tenders,
    smallestCoin,
    accounting,
    stations,
  };
}

function refuseProvider(
  { paymentProvider: name, squareLocationId }: Location,
  providers: PaymentProviders,
): Refused | null {
  if (name !== 'sandbox' && !providers[name])
    return refuse(
      'conflict',
      phrase('Start Hotpass with {setting} set, to take {provider} payments.', {
        setting: KEY_SETTINGS[name],
        provider: name,
      }),
      'paymentProvider',
    );
  return name === 'square' && squareLocationId === null
    ? refuse(
        'invalid_request',
        'Square needs its own id for this location, from its dashboard.',
        'squareLocationId',
      )
    : null;
}

function refuseDoorDash({ address, phone }: Location, isSetUp: boolean): Refused | null {
  if (!isSetUp)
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
