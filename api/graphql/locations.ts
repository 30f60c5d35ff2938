// Not translated, in this whole file: it describes the schema to programmers.
import { listLocations, readPublicLocation } from '../../application/locations/locations.js';
import type { Location } from '../../domain/locations/location.js';
import { builder, connectionOf, orThrow, PAGE_ARGS, pageIn, reading } from './builder.js';

export const LocationType =
  builder.objectRef<Pick<Location, 'id' | 'name' | 'currency' | 'timeZone'>>('Location');

LocationType.implement({
  description:
    'Its name and menu are public. Each other field takes the rights that its route does.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    currency: t.exposeString('currency'),
    timeZone: t.exposeString('timeZone'),
  }),
});

const LocationConnection = connectionOf(LocationType);

builder.queryFields((t) => ({
  location: t.field({
    type: LocationType,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_root, { id }, { call }) =>
      orThrow(await call(readPublicLocation, reading({ location: id }))),
  }),
  locations: t.field({
    type: LocationConnection,
    nullable: true,
    description: 'Those that this token works at.',
    args: PAGE_ARGS,
    resolve: async (_root, page, { call }) =>
      orThrow(await call(listLocations, reading({}), pageIn(page))),
  }),
}));
