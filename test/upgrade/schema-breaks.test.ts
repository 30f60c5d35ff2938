import { z } from 'zod';
import { schemaBreaks } from './schema-breaks.js';

const text = z.string();
const breaksOf = (kind, before, now) => {
  const schemas = [before, now].map((field) => z.toJSONSchema(z.object(field), { io: 'input' }));
  return schemaBreaks(kind, ...schemas, schemas, 'it');
};

test.each([
  ['request', { a: text }, { a: text.nullable(), b: text.optional() }, []],
  ['request', { a: text.max(5) }, { a: text.max(6) }, []],
  ['request', { a: text }, {}, ['it.a is gone']],
  ['request', { a: text.optional() }, { a: text }, ['it.a is now required']],
  ['request', { a: text }, { a: text.max(5) }, ['it.a is stricter in its maxLength']],
  ['request', { a: text.nullable() }, { a: text }, ['it.a has another type']],
  ['request', { a: z.enum(['x', 'y']) }, { a: z.enum(['x']) }, ['it.a no longer takes y']],
  ['request', { a: text.default('x') }, { a: text.default('y') }, ['it.a has another default']],
  ['answer', { a: z.enum(['x']) }, { a: z.enum(['x', 'y']), b: text }, []],
  ['answer', { a: text }, { a: text.optional() }, ['it.a may now be missing']],
  ['answer', { a: text }, { a: text.nullable() }, ['it.a has another type']],
  [
    'answer',
    { a: z.array(z.object({ b: text })).nullable() },
    { a: z.array(z.object({})).nullable() },
    ['it.a[].b is gone'],
  ],
])('a change of a schema is judged (%#: %s)', (kind, before, now, expected) => {
  expect(breaksOf(kind, before, now)).toEqual(expected);
});

test('a pattern of keys may gain a key, and may not lose one', () => {
  const breaksOf = (...patterns) =>
    schemaBreaks(
      'request',
      ...patterns.map((pattern) => ({ type: 'string', pattern })),
      [],
      'column',
    );
  expect(breaksOf('^(name|price)=', '^(price|tax|name)=')).toEqual([]);
  expect(breaksOf('^(name|price)=', '^(name|tax)=')).toEqual(['column is stricter in its pattern']);
});
