// Makes a request for any route from the OpenAPI document alone, so that a new route needs no help.
import { randomUUID } from 'node:crypto';

/** Throws for a parameter that has no real id, so that a new kind of record must be added to the fixture. */
export function pathWith(template: string, ids) {
  return template.replace(/(?<=([^/]+)\/)\{(\w+)\}/g, (_all, before, name) => {
    const id = ids[`${before}/${name}`];
    if (!id) throw new Error(`furnished.ts has no id for ${before}/{${name}}, in ${template}`);
    return id;
  });
}

/** Wherever a body or a query can name a record, it names this organisation's. */
export function namesOf({ id, place, own, order, ids }) {
  const today = new Date().toISOString().slice(0, 10);
  return {
    body: {
      ...{
        organisation: id,
        location: place.id,
        locations: [place.id],
        from: place.id,
        to: place.id,
      },
      ...{ paymentAccount: own, supplier: own, ingredient: own, drawer: own, item: own },
      ...{
        table: own,
        toCheck: ids['checks/check'],
        cartId: ids['carts/cart'],
        currency: 'USD',
        timeZone: 'UTC',
        role: 'manager',
        pin: '4711',
      },
    },
    query: {
      ...{ organisation: id, location: place.id, locations: place.id, order: order.id },
      ...{ from: today, to: today },
    },
  };
}

export function queryFor(operation, document, names) {
  const wanted = (operation.parameters ?? []).filter(
    (each) => each.in === 'query' && (each.required || each.name in names),
  );
  const pairs = wanted.map(({ name, schema }) => [
    name,
    names[name] ?? exampleOf(schema, document, {}),
  ]);
  return `?${new URLSearchParams(pairs)}`;
}

export function bodyFor(operation, document, names) {
  const schema = operation.requestBody?.content['application/json']?.schema;
  return schema && exampleOf(schema, document, names);
}

/** The least that the schema takes, and every field that `names` has. */
function exampleOf(schema, document, names) {
  const again = (part) => exampleOf(part, document, names);
  if (schema.$ref) return again(document.components.schemas[schema.$ref.split('/').at(-1)]);
  if ('const' in schema || schema.enum) return schema.const ?? schema.enum[0];
  const [choice] = schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [];
  if (choice) return again(choice);
  switch (schema.type) {
    case 'object':
      return Object.fromEntries(
        Object.entries(schema.properties ?? {}).flatMap(([name, part]) => {
          if (name in names && !isDayOrTime(name, part)) return [[name, names[name]]];
          if (!schema.required?.includes(name)) return [];
          return [[name, name === 'email' ? `${randomUUID()}@example.com` : again(part)]];
        }),
      );
    case 'array':
      return Array.from({ length: schema.minItems ?? 0 }, () => again(schema.items));
    case 'integer':
    case 'number':
      return Math.max(1, schema.minimum ?? 1);
    case 'boolean':
      return false;
    default:
      return schema.format === 'date' ? new Date().toISOString().slice(0, 10) : 'something';
  }
}

function isDayOrTime(name, { format, pattern = '' }) {
  return ['from', 'to'].includes(name) && (format === 'date' || pattern.includes(':'));
}
