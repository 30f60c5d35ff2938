import { PAYMENT_PROVIDERS } from '../../domain/locations/location.js';
import { staffWith } from '../access.js';
import { useCase } from '../use-case.js';

export const readServices = useCase(
  staffWith('read_location'),
  (_caller, { providers, doorDash, geocoder, site }) =>
    Promise.resolve({
      payments: PAYMENT_PROVIDERS.filter((name) => name === 'sandbox' || providers[name]),
      doorDash: doorDash !== null,
      geocoder: geocoder !== null,
      publicUrl: site.publicUrl ?? null,
    }),
);
