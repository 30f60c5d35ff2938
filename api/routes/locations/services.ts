import { z } from 'zod';
import { PAYMENT_PROVIDERS } from '../../../domain/locations/location.js';
import { staffWith } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';

const servicesSchema = z.object({
  payments: z.array(z.enum(PAYMENT_PROVIDERS)),
  doorDash: z.boolean(),
  geocoder: z.boolean(),
  publicUrl: z.string().nullable(),
});
export type ServicesView = z.infer<typeof servicesSchema>;

export const serviceRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/services',
      summary: 'Read which outside services this Hotpass has keys for',
      access: staffWith('read_location'),
      answer: servicesSchema,
    },
    (_call, { providers, doorDash, geocoder, site }) =>
      Promise.resolve(
        ok({
          payments: PAYMENT_PROVIDERS.filter((name) => name === 'sandbox' || providers[name]),
          doorDash: doorDash !== null,
          geocoder: geocoder !== null,
          publicUrl: site.publicUrl ?? null,
        }),
      ),
  ),
];
