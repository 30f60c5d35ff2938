import { PAYMENT_PROVIDERS } from '../../domain/locations/location.js';
import { staffWith } from '../access.js';
import { useCase } from '../use-case.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';

export const readServices = useCase(
  staffWith('read_location'),
  ({ ownOrganisation }, { providers, doorDash, geocoder, site }) => {
    const hasKeys = ownOrganisation === DEFAULT_ORGANISATION;
    return Promise.resolve({
      payments: PAYMENT_PROVIDERS.filter(
        (name) => name === 'sandbox' || (hasKeys && providers[name]),
      ),
      doorDash: hasKeys && doorDash !== null,
      geocoder: geocoder !== null,
      publicUrl: site.publicUrl ?? null,
    });
  },
);
