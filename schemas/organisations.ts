import { z } from 'zod';
import { echoedId, nameSchema } from './fields.js';

const isSuspended = z.boolean().meta({
  description: 'It takes no new orders and changes nothing, but can finish its open orders.',
});
const requestsPerMinute = z.int().min(100).max(1_000_000).meta({
  description: 'For its staff and programs together, and as many again for its guests.',
});

export const organisationBody = z.strictObject({
  id: echoedId,
  name: nameSchema,
  isSuspended: isSuspended.optional(),
  requestsPerMinute: requestsPerMinute.optional(),
});

export const organisationSchema = z
  .object({ id: z.string(), name: z.string(), isSuspended, requestsPerMinute })
  .meta({ id: 'Organisation' });

export const glanceSchema = z.object({
  id: z.string(),
  name: z.string(),
  currency: z.string(),
  day: z.string().meta({ description: 'Its own business day.' }),
  netSales: z.int(),
  orders: z.int().meta({ description: 'Those that are completed.' }),
  openOrders: z.int(),
  lateOrders: z.int(),
  openCases: z.int(),
  offlineScreens: z.array(z.string()).meta({ description: 'Their names.' }),
});

export type Glance = z.infer<typeof glanceSchema>;
