import { z } from 'zod';
import type { EntryKind } from '../../../domain/menu/menu.js';
import { flagSchema, idSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { categoryBody, dishBody, groupBody, priceRuleBody } from '../../../schemas/menu.js';
import {
  deleteEntry,
  listEntries,
  readEntry,
  reorderEntry,
  saveCategory,
  saveDish,
  saveGroup,
  savePriceRule,
  type SaveEntry,
} from '../../../application/menu/menu-entries.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

type Folder = 'items' | 'categories' | 'modifier-groups' | 'price-rules';

interface Entries<Body, Sent> {
  kind: EntryKind;
  plural: string;
  body: z.ZodType<Body, Sent>;
  save: SaveEntry<Body>;
}

// Not translated: for the API's reference.
const ENTRY_NOUNS: Record<EntryKind, string> = {
  dish: 'dish',
  category: 'category',
  group: 'shared modifier group',
  priceRule: 'price rule',
};

const query = z.object({
  draft: flagSchema.meta({ description: 'Work on the draft, not the live menu.' }),
});

export const menuEntryRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/menu/move',
    summary: 'Move a category among the others, or a dish within its category',
    useCase: reorderEntry,
    query,
    body: z.strictObject({
      kind: z.enum(['dish', 'category']),
      id: idSchema,
      before: idSchema.nullable().meta({ description: 'Null for the last place.' }),
    }),
    call: async ({ query, body }, run) => noContent(await run(body, query.draft)),
  }),
  ...routesFor('items', { kind: 'dish', plural: 'dishes', body: dishBody, save: saveDish }),
  ...routesFor('categories', {
    kind: 'category',
    plural: 'categories',
    body: categoryBody,
    save: saveCategory,
  }),
  ...routesFor('modifier-groups', {
    kind: 'group',
    // Not translated: for the API's reference.
    plural: 'shared modifier groups',
    body: groupBody,
    save: saveGroup,
  }),
  ...routesFor('price-rules', {
    kind: 'priceRule',
    // Not translated: for the API's reference.
    plural: 'price rules',
    body: priceRuleBody,
    save: savePriceRule,
  }),
];

// Its type is inferred, so that the screens' calls are checked against each path and body.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
function routesFor<Name extends Folder, Body, Sent>(folder: Name, entries: Entries<Body, Sent>) {
  const { kind, plural, body: bodySchema, save } = entries;
  const noun = ENTRY_NOUNS[kind];
  const list = `/v1/locations/{location}/menu/${folder}` as const;
  const path = `${list}/{id}` as const;
  // A response has the same shape as the request body.
  const answer: z.ZodType = bodySchema;

  return [
    route({
      method: 'get',
      path: list,
      summary: `List the ${plural}`,
      useCase: listEntries,
      query: pageQuery.extend(query.shape),
      answer: pageOf(answer),
      call: async ({ query }, run) => ok(await run(kind, query, query.draft)),
    }),

    route({
      method: 'get',
      path,
      summary: `Read a ${noun}`,
      useCase: readEntry,
      query,
      answer,
      call: async ({ params: { id }, query }, run) => ok(await run({ kind, id }, query.draft)),
    }),

    route({
      method: 'put',
      path,
      summary: `Create or replace a ${noun}`,
      useCase: save,
      query,
      body: bodySchema,
      answer,
      statuses: [200, 201],
      call: async ({ params, query, body }, run) =>
        saved(await run(params.id, body, query.draft), (entry) => entry),
    }),

    route({
      method: 'delete',
      path,
      summary: `Delete a ${noun}. Past orders stay whole`,
      useCase: deleteEntry,
      query,
      call: async ({ params: { id }, query }, run) =>
        noContent(await run({ kind, id }, query.draft)),
    }),
  ];
}
