// Not translated, in this whole file: it describes the schema to programmers.
import { readMenu } from '../../application/menu/browse-menu.js';
import type { OfferedGroup } from '../../domain/menu/offer.js';
import type { OfferView, PublicMenu } from '../../schemas/offer.js';
import { builder, orThrow, reading } from './builder.js';
import { LocationType } from './locations.js';

const Group = builder.objectRef<OfferedGroup>('ModifierGroup');

const Option = builder.objectRef<OfferedGroup['options'][number]>('Option').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    price: t.expose('price', { type: 'Money' }),
    isDefault: t.exposeBoolean('isDefault'),
    available: t.exposeBoolean('available'),
    allergens: t.exposeStringList('allergens'),
    modifierGroups: t.expose('modifierGroups', { type: [Group] }),
  }),
});

Group.implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    min: t.exposeInt('min'),
    max: t.exposeInt('max'),
    options: t.expose('options', { type: [Option] }),
  }),
});

const Variant = builder.objectRef<OfferView['variants'][number]>('Variant').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    price: t.expose('price', { type: 'Money' }),
    available: t.exposeBoolean('available'),
  }),
});

const Dish = builder.objectRef<OfferView>('Dish').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    description: t.exposeString('description', { nullable: true }),
    category: t.exposeString('category', { nullable: true }),
    price: t.expose('price', { type: 'Money' }),
    available: t.exposeBoolean('available'),
    imageUrl: t.string({ nullable: true, resolve: ({ image }) => image?.medium }),
    diets: t.exposeStringList('diets'),
    allergens: t.exposeStringList('allergens', {
      nullable: true,
      description: 'Null for not declared, which is not the same as none.',
    }),
    variants: t.expose('variants', { type: [Variant] }),
    modifierGroups: t.expose('modifierGroups', { type: [Group] }),
  }),
});

const Menu = builder.objectRef<PublicMenu>('Menu').implement({
  description: 'As guests see it. It comes whole, as one version.',
  fields: (t) => ({
    version: t.exposeInt('version'),
    isOpen: t.exposeBoolean('isOpen'),
    categories: t.exposeStringList('categories'),
    items: t.expose('items', { type: [Dish], extensions: { usualLength: 20 } }),
  }),
});

builder.objectField(LocationType, 'menu', (t) =>
  t.field({
    type: Menu,
    nullable: true,
    extensions: { cost: 50 },
    resolve: async ({ id }, _args, { call }) =>
      orThrow(await call(readMenu, reading({ location: id }))).menu,
  }),
);
