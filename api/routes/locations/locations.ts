import { forbidden, may } from '../../../domain/staff/access.js';
import type { Location } from '../../../domain/locations/location.js';
import { refuse, type Refused } from '../../../domain/refusal.js';
import { KEY_SETTINGS, type PaymentProviders } from '../../../providers/payments/providers.js';
import { atLocation, staffWith } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { flagSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { locationBody, locationSchema } from '../../../schemas/location.js';

const path = '/v1/locations/{location}';

export const locationRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations',
      summary: 'List the locations that this token works at',
      access: staffWith('read_location'),
      query: pageQuery.extend({
        closed: flagSchema.meta({
          description: 'Those that have closed, in place of the open ones.',
        }),
      }),
      answer: pageOf(locationSchema),
    },
    async ({ locations, query }, { store }) => ok(await store.locations.list(locations, query)),
  ),

  route(
    {
      method: 'get',
      path,
      summary: 'Read a location',
      access: atLocation('read_location'),
      answer: locationSchema,
    },
    ({ location }) => Promise.resolve(ok(location)),
  ),

  route(
    {
      method: 'put',
      path,
      summary: 'Replace a location or, as an admin, create one',
      access: staffWith('manage_location'),
      body: locationBody,
      answer: locationSchema,
      statuses: [200, 201],
    },
    async ({ principal, by, params: { location: id }, body }, { store, providers, doorDash }) => {
      const present = await store.locations.get(id);
      const right = present ? 'manage_location' : 'create_locations';
      if (!may(principal, right, id)) return forbidden(right);
      if (!present && (await store.locations.getClosed(id))) {
        const detail = `"${id}" is the id of a location that has closed, whose records and staff keep it. Reopen that one, or choose another id.`;
        return refuse('conflict', detail, 'location');
      }
      const currency = (await store.orders.currencyAt(id)) ?? body.currency;
      if (currency !== body.currency) {
        return refuse(
          'conflict',
          `This location has orders in ${currency}, so its currency is fixed.`,
          'currency',
        );
      }

      const paymentProvider = body.paymentProvider ?? present?.paymentProvider ?? 'sandbox';
      const squareLocationId = body.squareLocationId ?? present?.squareLocationId ?? null;
      const guestLimits = body.guestLimits ?? present?.guestLimits;
      const location = { ...body, id, paymentProvider, squareLocationId, guestLimits };
      const refused =
        paymentProvider !== present?.paymentProvider && refuseProvider(location, providers);
      if (refused) return refused;
      const unready =
        location.couriers.service === 'doordash' && refuseDoorDash(location, doorDash !== null);
      if (unready) return unready;
      await store.locations.save(location, by);
      return saved(location, !present);
    },
  ),

  route(
    {
      method: 'delete',
      path,
      summary: 'Close a location. Its managers can still read its orders and reports',
      access: atLocation('close_location'),
    },
    async ({ location, by }, { store }) => {
      const open = await store.orders.openAt(location.id);
      if (open.length > 0)
        return refuse(
          'conflict',
          `Finish or cancel its open orders first; there are ${open.length}.`,
        );
      await store.locations.delete(location, by);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/reopen`,
      summary: 'Open a closed location again, with its menu, stock, staff and screens',
      access: staffWith('create_locations'),
      answer: locationSchema,
    },
    async ({ by, params: { location: id } }, { store: { locations } }) => {
      const closed = await locations.getClosed(id);
      if (closed) await locations.save(closed, by);
      const location = await locations.get(id);
      return location ? ok(location) : refuse('not_found', `There is no location "${id}".`);
    },
  ),
];

function refuseProvider(
  { paymentProvider: name, squareLocationId }: Location,
  providers: PaymentProviders,
): Refused | null {
  if (name !== 'sandbox' && !providers[name])
    return refuse(
      'conflict',
      `Start Hotpass with ${KEY_SETTINGS[name]} set, to take ${name} payments.`,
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
