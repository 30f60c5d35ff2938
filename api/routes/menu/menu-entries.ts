import { z } from 'zod';
import {
  nextPosition,
  type EntryKind,
  type Menu,
  type MenuChange,
  type MenuEntries,
} from '../../../domain/menu/menu.js';
import { moveEntry } from '../../../domain/menu/move.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import { pageThrough } from '../../../platform/page.js';
import type { Store } from '../../../store/store.js';
import { atLocation } from '../../../application/access.js';
import { editMenu } from '../../../application/menu/edit-menu.js';
import { NO_CONTENT, ok, route, saved, type Route } from '../../old-route.js';
import { flagSchema, idSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { categoryBody, dishBody, groupBody, priceRuleBody } from '../../../schemas/menu.js';

interface Entries<Kind extends EntryKind, Body> {
  kind: Kind;
  noun: string;
  plural: string;
  /** The last part of the list's path. */
  folder: string;
  body: z.ZodType<Body>;
  complete: (id: string, body: Body, menu: Menu) => MenuEntries[Kind];
}

const access = atLocation('manage_menu');
const query = z.object({
  draft: flagSchema.meta({ description: 'Work on the draft, not the live menu.' }),
});

export const menuEntryRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/menu/move',
      summary: 'Move a category among the others, or a dish within its category',
      access,
      query,
      body: z.strictObject({
        kind: z.enum(['dish', 'category']),
        id: idSchema,
        before: idSchema.nullable().meta({ description: 'Null for the last place.' }),
      }),
    },
    async ({ location, by, query, body }, context) => {
      const edited = await editMenu(context, location, {
        by,
        summary: `Changed the order of the ${body.kind === 'dish' ? 'dishes' : 'categories'}`,
        to: query.draft ? 'draft' : 'live',
        changesFor: (menu) => moveEntry(menu, body),
      });
      return isRefused(edited) ? edited : NO_CONTENT;
    },
  ),
  ...routesFor({
    kind: 'dish',
    noun: 'dish',
    plural: 'dishes',
    folder: 'items',
    body: dishBody,
    complete(id, body, { entries: { dish } }) {
      const position = body.position ?? dish.get(id)?.position ?? nextPosition(dish);
      const externalId =
        body.externalId === undefined ? (dish.get(id)?.externalId ?? null) : body.externalId;
      return { ...body, id, position, externalId };
    },
  }),
  ...routesFor({
    kind: 'category',
    noun: 'category',
    plural: 'categories',
    folder: 'categories',
    body: categoryBody,
    complete: (id, body, { entries: { category } }) => ({
      ...body,
      id,
      position: body.position ?? category.get(id)?.position ?? nextPosition(category),
    }),
  }),
  ...routesFor({
    kind: 'group',
    noun: 'shared modifier group',
    plural: 'shared modifier groups',
    folder: 'modifier-groups',
    body: groupBody,
    complete: (id, body) => ({ ...body, id }),
  }),
  ...routesFor({
    kind: 'priceRule',
    noun: 'price rule',
    plural: 'price rules',
    folder: 'price-rules',
    body: priceRuleBody,
    complete: (id, body) => ({ ...body, id }),
  }),
];

function routesFor<Kind extends EntryKind, Body extends { name: string }>(
  entries: Entries<Kind, Body>,
): Route[] {
  const { kind, noun, plural, body: bodySchema, complete } = entries;
  const list = `/v1/locations/{location}/menu/${entries.folder}` as const;
  const path = `${list}/{id}` as '/{id}';
  // An entry is given back in the shape that it is taken in.
  const answer: z.ZodType = bodySchema;
  const missing = (id: string): Refused => refuse('not_found', `There is no ${noun} "${id}".`);
  const change = (id: string, value: MenuEntries[Kind] | null): MenuChange[] => [
    { kind, id, value } as MenuChange,
  ];

  return [
    route(
      {
        method: 'get',
        path: list,
        summary: `List the ${plural}`,
        access,
        query: pageQuery.extend(query.shape),
        answer: pageOf(answer),
      },
      async ({ location, query }, { store }) =>
        ok(pageThrough((await menuOf(store, location.id, query.draft)).entries[kind], query)),
    ),

    route(
      { method: 'get', path, summary: `Read a ${noun}`, access, query, answer },
      async ({ location, params: { id }, query }, { store }) => {
        const entry = (await menuOf(store, location.id, query.draft)).entries[kind].get(id);
        return entry ? ok(entry) : missing(id);
      },
    ),

    route(
      {
        method: 'put',
        path,
        summary: `Create or replace a ${noun}`,
        access,
        query,
        body: bodySchema,
        answer,
        statuses: [200, 201],
      },
      async ({ location, by, params: { id }, query, body }, context) => {
        const edited = await editMenu(context, location, {
          by,
          summary: `Saved the ${noun} ${body.name}`,
          to: query.draft ? 'draft' : 'live',
          changesFor: (menu) => change(id, complete(id, body, menu)),
        });
        return isRefused(edited)
          ? edited
          : saved(edited.after.entries[kind].get(id), !edited.before.entries[kind].has(id));
      },
    ),

    route(
      {
        method: 'delete',
        path,
        summary: `Delete a ${noun}. Past orders stay whole`,
        access,
        query,
      },
      async ({ location, by, params: { id }, query }, context) => {
        const { entries } = await menuOf(context.store, location.id, query.draft);
        const name = entries[kind].get(id)?.name ?? id;
        const edited = await editMenu(context, location, {
          by,
          summary: `Deleted the ${noun} ${name}`,
          to: query.draft ? 'draft' : 'live',
          changesFor: (menu) => (menu.entries[kind].has(id) ? change(id, null) : missing(id)),
        });
        if (!isRefused(edited)) return NO_CONTENT;
        // The request is sound: it is the rest of the menu that still needs the entry.
        return edited.refusal.code === 'invalid_request'
          ? refuse('conflict', edited.refusal.detail.split(`"${id}"`).join(`"${name}"`))
          : edited;
      },
    ),
  ];
}

function menuOf({ menus }: Store, locationId: string, isDraft: boolean): Promise<Menu> {
  return isDraft ? menus.getDraft(locationId) : menus.get(locationId);
}
