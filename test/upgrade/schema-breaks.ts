/**
 * How today's JSON Schema breaks a program that was written against the released one. A request
 * may only come to allow more. An answer keeps each field, of the same type and as often present;
 * its sets of statuses and codes may grow. `roots` are the documents that `$ref`s point into.
 */
export function schemaBreaks(kind: 'request' | 'answer', released, today, roots, at: string) {
  const visiting = new Set();

  function compare(oldSchema, newSchema, at): string[] {
    const [olds, news] = [choicesOf(oldSchema, roots[0]), choicesOf(newSchema, roots[1])];
    // Each request of old must fit a choice of today's, and each answer of today a choice of old.
    const [each, within] = kind === 'request' ? [olds, news] : [news, olds];
    return each.flatMap((one) => {
      const tries = within.map((other) =>
        kind === 'request' ? compareChoice(one, other, at) : compareChoice(other, one, at),
      );
      const isOtherType = (breaks) => breaks.includes(`${at} has another type`);
      const [closest] = tries.sort(
        (a, b) => isOtherType(a) - isOtherType(b) || a.length - b.length,
      );
      return closest;
    });
  }

  function compareChoice(before, now, at): string[] {
    if (visiting.has(before)) return [];
    const [narrow, wide] = kind === 'request' ? [before, now] : [now, before];
    const isWider = narrow.type === 'integer' && wide.type === 'number';
    if (wide.type && wide.type !== narrow.type && !isWider) return [`${at} has another type`];

    visiting.add(before);
    const breaks = [
      ...(kind === 'request' ? tightened(before, now) : loosened(before, now)).map(
        (what) => `${at}${what}`,
      ),
      ...Object.entries(before.properties ?? {}).flatMap(([name, field]) =>
        now.properties?.[name]
          ? compare(field, now.properties[name], `${at}.${name}`)
          : [`${at}.${name} is gone`],
      ),
      ...['items', 'additionalProperties', 'propertyNames'].flatMap((part) =>
        before[part] && now[part] ? compare(before[part], now[part], `${at}[]`) : [],
      ),
    ];
    visiting.delete(before);
    return breaks;
  }

  return compare(released, today, at);
}

/** The same, for each operation of two OpenAPI documents. */
export function apiBreaks(released, today): string[] {
  const roots = [released, today];
  const withoutNames = (path) => path.replace(/\{\w+\}/g, '{}');
  const paths = new Map(Object.entries(today.paths).map(([path, it]) => [withoutNames(path), it]));

  function contentBreaks(kind, before, now, at) {
    return Object.entries(before?.content ?? {}).flatMap(([type, { schema = {} }]) =>
      now?.content?.[type]
        ? schemaBreaks(kind, schema, now.content[type].schema ?? {}, roots, at)
        : [`${at} is no longer ${type}`],
    );
  }

  function operationBreaks(before, now, at) {
    if (!now) return [`${at} is gone`];
    const isPublic = ({ security = [] }) => security.some((way) => !way.token);
    const needsBody = now.requestBody?.required && !before.requestBody?.required;
    return [
      ...(isPublic(before) && !isPublic(now) ? [`${at} now needs a token`] : []),
      ...(needsBody ? [`${at} now needs a body`] : []),
      ...schemaBreaks('request', parametersOf(before), parametersOf(now), roots, `${at} parameter`),
      ...contentBreaks('request', before.requestBody, now.requestBody, `${at} body`),
      ...Object.entries(before.responses).flatMap(([status, answer]) =>
        now.responses[status]
          ? contentBreaks('answer', answer, now.responses[status], `${at} ${status} answer`)
          : [`${at} no longer answers ${status}`],
      ),
    ];
  }

  return Object.entries(released.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, before]) =>
      operationBreaks(before, paths.get(withoutNames(path))?.[method], `${method} ${path}`),
    ),
  );
}

function parametersOf({ parameters = [] }) {
  const named = parameters.filter((parameter) => parameter.in !== 'path');
  return {
    type: 'object',
    properties: Object.fromEntries(named.map(({ name, schema }) => [name, schema])),
    required: named.filter(({ required }) => required).map(({ name }) => name),
  };
}

function choicesOf(schema, root) {
  if (schema.$ref) {
    const steps = schema.$ref.split('/').slice(1);
    return choicesOf(
      steps.reduce((part, step) => part[step], root),
      root,
    );
  }
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap((choice) => choicesOf(choice, root));
  if (schema.allOf?.some(({ type, $ref }) => type || $ref))
    throw new Error('This check cannot compare a schema that is made with allOf.');
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);
const missingFrom = (kept = [], all = []) => all.filter((each) => !kept.includes(each));

function tightened(before, now): string[] {
  const lower = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
  const upper = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
  const differs = (rule) => JSON.stringify(now[rule]) !== JSON.stringify(before[rule]);
  const rules = [
    ...lower.filter((bound) => now[bound] > (before[bound] ?? -Infinity)),
    ...upper.filter((bound) => now[bound] < (before[bound] ?? Infinity)),
    ...('pattern' in now && differs('pattern') && !takesEveryKey(before, now) ? ['pattern'] : []),
    ...['format', 'multipleOf', 'allOf'].filter((rule) => rule in now && differs(rule)),
    ...(now.additionalProperties === false && differs('additionalProperties') ? ['fields'] : []),
  ];
  const values = valuesOf(now) && (valuesOf(before) ?? ['every value']);
  return [
    ...rules.map((rule) => ` is stricter in its ${rule}`),
    ...('default' in before && differs('default') ? [' has another default'] : []),
    ...missingFrom(valuesOf(now), values).map((value) => ` no longer takes ${value}`),
    ...missingFrom(before.required, now.required).map((name) => `.${name} is now required`),
  ];
}

/** A pattern for `KEY=anything` is a list of keys, which may grow. */
function takesEveryKey(before, now): boolean {
  const [old, today] = [before, now].map(({ pattern = '' }) =>
    /^\^\(([\w|]+)\)=(?:\(\.\*\)\$)?$/.exec(pattern)?.[1].split('|'),
  );
  return Boolean(old && today) && missingFrom(today, old).length === 0;
}

function loosened(before, now): string[] {
  const present = (before.required ?? []).filter((name) => now.properties?.[name]);
  const values = valuesOf(now) && valuesOf(before);
  return [
    ...missingFrom(now.required, present).map((name) => `.${name} may now be missing`),
    ...missingFrom(valuesOf(now), values).map((value) => ` is never ${value} now`),
  ];
}
