import { z } from 'zod';
import { PAYMENT_PROVIDERS } from '../../../domain/locations/location.js';
import { readServices } from '../../../application/locations/services.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const servicesSchema = z.object({
  payments: z.array(z.enum(PAYMENT_PROVIDERS)),
  doorDash: z.boolean(),
  geocoder: z.boolean(),
  publicUrl: z.string().nullable(),
});
export type ServicesView = z.infer<typeof servicesSchema>;

export const serviceRoutes = [
  route({
    method: 'get',
    path: '/v1/services',
    summary: 'Read which outside services this Hotpass has keys for',
    useCase: readServices,
    answer: servicesSchema,
    call: async (_request, run) => ok(await run()),
  }),
];
