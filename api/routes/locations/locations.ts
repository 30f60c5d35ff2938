import { flagSchema, pageOf, organisationQuery } from '../../../schemas/fields.js';
import { locationBody, locationSchema } from '../../../schemas/location.js';
import {
  closeLocation,
  listLocations,
  readLocation,
  reopenLocation,
} from '../../../application/locations/locations.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';
import { saveLocation } from '../../../application/locations/save-location.js';

const path = '/v1/locations/{location}';

export const locationRoutes = [
  route({
    method: 'get',
    path: '/v1/locations',
    summary: 'List the locations that this token works at',
    useCase: listLocations,
    query: organisationQuery.extend({
      closed: flagSchema.meta({
        description: 'Those that have closed, in place of the open ones.',
      }),
    }),
    answer: pageOf(locationSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a location',
    useCase: readLocation,
    answer: locationSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: 'Replace a location or, as an admin or owner, create one',
    useCase: saveLocation,
    body: locationBody,
    answer: locationSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run(params.location, body), (location) => location),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Close a location. Its managers can still read its orders and reports',
    useCase: closeLocation,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'post',
    path: `${path}/reopen`,
    summary: 'Open a closed location again, with its menu, stock, staff and screens',
    useCase: reopenLocation,
    answer: locationSchema,
    call: async ({ params }, run) => ok(await run(params.location)),
  }),
];
