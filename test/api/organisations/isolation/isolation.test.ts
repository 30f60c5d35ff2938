// Every route, channel and GraphQL field is taken from the product's own lists, so a new one is tried too.
import { randomUUID } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { buildClientSchema, getIntrospectionQuery, getNamedType, isLeafType } from 'graphql';
import { client, must } from '../../../support/http.js';
import { graphql } from '../../../support/organisation.js';
import { ownInstance } from '../../../support/servers/own-instance.js';
import { openStore } from '../../../support/servers/servers.js';
import { connect } from '../../../support/socket.js';
import { listen } from '../../../support/stand-ins/listen.js';
import { PRINTERS_ONLY } from '../../who/devices.js';
import { ACCOUNTS_ONLY, PUBLIC, WHO } from '../../who/table.js';
import { furnishedOrganisation } from './furnished.js';
import { bodyFor, namesOf, pathWith, queryFor } from './requests.js';

/**
 * Routes that take a token, and whose paths name nobody. Each keeps to its caller's own locations or
 * is an admin's alone. A route that is neither here, nor public, nor under a record's path has no scope.
 */
const SCOPED_BY_CALLER = [
  ...[
    'get /v1/me',
    'get /v1/services',
    'delete /v1/tokens',
    'get /v1/locations',
    'get /v1/overview',
  ],
  ...['get /v1/deliveries', 'get /v1/reports/locations', 'get /v1/reports/locations/export'],
  ...['get /v1/staff', 'post /v1/staff', 'get /v1/invitations', 'post /v1/invitations'],
  ...['post /v1/invitations/first-admin', 'get /v1/organisations', 'get /v1/dead-letters'],
  ...['post /v1/codec/decode', 'post /v1/codec/encode', 'post /v1/codec/session'],
];
const OWNERS_PARAMETERS = /\{(organisation|location|order|check|staff|invitation|valueAccount)\}/;
/** They would end the intruder's own tokens or location before every route is tried. */
const SELF_DESTRUCTIVE = [
  'delete /v1/tokens',
  'delete /v1/account',
  'delete /v1/locations/{location}',
];

let hotpass, store, endpoint, document, routes, victim, intruder, before;

beforeAll(async () => {
  endpoint = await listen(() => [200, {}]);
  hotpass = await ownInstance({
    HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32',
    STRIPE_API_BASE: endpoint.url,
    TWILIO_API_BASE: endpoint.url,
  });
  store = await openStore(hotpass.env);
  const world = {
    ...hotpass,
    store,
    endpoint: { ...endpoint, port: Number(new URL(endpoint.url).port) },
  };
  [victim, intruder] = await Promise.all([
    furnishedOrganisation(world),
    furnishedOrganisation(world),
  ]);
  document = await must(as(undefined).get('/v1/openapi.json'));
  routes = Object.entries(document.paths).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      way: `${method} ${template}`,
      method,
      template,
      operation,
    })),
  );
  before = await everythingOf(victim);
}, 240_000);

afterAll(async () => {
  await store.db.close();
  await Promise.all([hotpass.stop(), endpoint.stop()]);
});

const as = (token) => client(token, hotpass.site);
const isForGuests = (way) => [PUBLIC, ACCOUNTS_ONLY, PRINTERS_ONLY].includes(WHO[way]);

async function ask(token, { method, template, operation }, ids, names = { query: {}, body: {} }) {
  const path = pathWith(template, ids) + queryFor(operation, document, names.query);
  const { status, bytes, headers } = await as(token).call(
    method.toUpperCase(),
    path,
    bodyFor(operation, document, names.body),
    { 'idempotency-key': randomUUID() },
  );
  const isZip = /zip|spreadsheetml/.test(headers.get('content-type') ?? '');
  const text = isZip
    ? Object.values(unzipSync(bytes))
        .map((file) => strFromU8(file))
        .join('')
    : bytes.toString();
  return { status, text };
}

/** All that it has stored, and what its export leaves out. */
async function everythingOf({ path, place, owner }) {
  const files = unzipSync((await owner.get(`${path}/export`)).bytes);
  const stored = Object.entries(files).map(([name, file]) => [
    name,
    strFromU8(file)
      .split('\n')
      .filter((line) => !line.includes('organisation.exported'))
      .sort(),
  ]);
  const others = [
    'rush',
    'portions',
    'dead-letters',
    'menu/draft',
    `webhooks/${victim.own}/deliveries`,
  ];
  const paths = [...others.map((end) => `${place.path}/${end}`), `${path}/menu/draft`];
  const answers = await Promise.all(
    paths.map(async (each) => [each, (await owner.get(each)).body]),
  );
  return Object.fromEntries([
    ...stored,
    ...answers.map(([each, { correlationId, ...body }]) => [each, body]),
  ]);
}

/** What is wrong with an answer to an intruder, whatever its status. */
function faultsOf(label, { status, text }) {
  return [
    ...(status >= 500 ? [`${label}: ${status}`] : []),
    ...(text.includes(victim.secret) ? [`${label} tells a secret`] : []),
  ];
}

test('every route has a scope', () => {
  const unscoped = routes.filter(({ way }) => !OWNERS_PARAMETERS.test(way) && !isForGuests(way));

  expect(unscoped.map(({ way }) => way).sort()).toEqual([...SCOPED_BY_CALLER].sort());
});

test("the ids are real: the first organisation's owner reads its secrets with them", async () => {
  const readings = routes.filter(({ method, way }) => method === 'get' && !isForGuests(way));
  const answers = {};
  for (const route of readings)
    answers[route.way] = await ask(victim.tokens.owner, route, victim.ids, namesOf(victim));

  const refused = Object.keys(answers).filter((way) => answers[way].status !== 200);
  expect(refused.sort()).toEqual(['get /v1/dead-letters', 'get /v1/organisations']);
  expect(
    Object.values(answers).filter(({ text }) => text.includes(victim.secret)).length,
  ).toBeGreaterThan(50);
}, 120_000);

test("no role of another organisation gets in at any route with the first one's ids", async () => {
  const faults = [];
  for (const route of routes.filter(({ way }) => !SELF_DESTRUCTIVE.slice(0, 2).includes(way)))
    await Promise.all(
      Object.entries(intruder.tokens).map(async ([role, token]) => {
        const label = `${role} at ${route.way}`;
        // A guest may order at any restaurant, which would be a change there.
        if (
          ['guest', 'account'].includes(role) &&
          route.method === 'post' &&
          route.template.endsWith('/orders')
        )
          return;
        const answer = await ask(token, route, victim.ids, namesOf(victim));
        faults.push(...faultsOf(label, answer));
        const isTheirs = OWNERS_PARAMETERS.test(route.way) && !isForGuests(route.way);
        if (isTheirs && answer.status !== 403) faults.push(`${label}: ${answer.status}`);
        if (
          SCOPED_BY_CALLER.includes(route.way) &&
          answer.status < 300 &&
          answer.text.includes(victim.place.id)
        )
          faults.push(`${label} lists the other's location`);
      }),
    );

  expect(faults).toEqual([]);
  expect(await everythingOf(victim)).toEqual(before);
}, 240_000);

test('nor does any channel or signal', async () => {
  const socket = await connect(hotpass.site);
  const { detail } = await socket.subscribe('nonsense');
  const channels = /A channel is (.*)\./.exec(detail)[1].split(/, | or /);
  const opened = new Set();

  for (const token of Object.values(intruder.tokens)) {
    for (const channel of channels) {
      const name = channel.replace('LOCATION', victim.place.id).replace('ID', victim.order.id);
      if ((await socket.subscribe(name, token)).type !== 'refused') opened.add(channel);
    }
    await socket.subscribe(`kitchen:${intruder.place.id}`, token);
    expect(await socket.signal(victim.order, 'ready')).toMatchObject({ code: 'forbidden' });
  }

  expect([...opened].sort()).toEqual(['board:LOCATION', 'menu:LOCATION', 'my-orders']);
  expect(JSON.stringify(socket.frames)).not.toContain(victim.secret);
  expect(await everythingOf(victim)).toEqual(before);
});

test('nor any GraphQL field', async () => {
  const schema = buildClientSchema((await graphql(as(undefined), getIntrospectionQuery())).data);
  const today = new Date().toISOString().slice(0, 10);
  const basket = `location: "${victim.place.id}", basket: { type: pickup, lines: [{ item: "fries", quantity: 1 }] }`;
  const args = {
    location: `id: "${victim.place.id}"`,
    order: `id: "${victim.order.id}"`,
    cancelOrder: `id: "${victim.order.id}"`,
    quote: basket,
    checkout: `${basket}, idempotencyKey: "${randomUUID()}", customer: { name: "A" }, payments: [{ method: "cash" }]`,
  };
  const selection = (field, within, isRoot = false) => {
    const type = getNamedType(field.type);
    if (isLeafType(type)) return field.name;
    if (within.includes(type)) return '';
    const given = isRoot
      ? args[field.name]
      : field.name === 'report' && `from: "${today}", to: "${today}"`;
    const all = [given, field.args.some(({ name }) => name === 'first') && 'first: 2'].filter(
      Boolean,
    );
    const inner = Object.values(type.getFields()).map((each) => selection(each, [...within, type]));
    return `${field.name}${all.length > 0 ? `(${all.join()})` : ''} { ${inner.join(' ')} }`;
  };
  const operations = Object.entries({
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
  }).flatMap(([kind, root]) =>
    Object.values(root.getFields()).map((field) => [
      field.name,
      `${kind} { ${selection(field, [], true)} }`,
    ]),
  );
  const [readable, faults] = [new Set(), []];

  for (const [name, operation] of operations)
    for (const [role, token] of Object.entries(intruder.tokens)) {
      const { status, data, codes } = await graphql(as(token), operation);
      const text = JSON.stringify(data);
      faults.push(
        ...faultsOf(`${role} at ${name}`, { status: status === 200 ? 200 : 500, text: text ?? '' }),
      );
      if (codes.includes('internal_error')) faults.push(`${role} at ${name} failed`);
      if (name === 'locations' && text.includes(victim.place.id)) faults.push(`${role} lists it`);
      for (const [field, value] of Object.entries(name === 'locations' ? {} : (data?.[name] ?? {})))
        if (value !== null) readable.add(`${name}.${field}`);
    }

  expect(faults).toEqual([]);
  expect([...readable].sort()).toEqual([
    ...['location.currency', 'location.id', 'location.menu', 'location.name', 'location.timeZone'],
    ...['quote.promisedAt', 'quote.totals'],
  ]);
  const [, everything] = operations.find(([name]) => name === 'location');
  expect(JSON.stringify(await graphql(victim.owner, everything))).toContain(victim.secret);
  expect(await everythingOf(victim)).toEqual(before);
}, 120_000);

test("nor under a path of their own, with the first one's ids in the rest of the request", async () => {
  const outer = [
    'organisations/organisation',
    'locations/location',
    'orders/order',
    'deliveries/order',
    'checks/check',
    'staff/staff',
  ];
  const mixed = {
    ...victim.ids,
    ...Object.fromEntries(outer.map((name) => [name, intruder.ids[name]])),
  };
  const theirs = routes.filter(
    ({ way }) =>
      /\{(organisation|location|order|check|staff)\}/.test(way) && !SELF_DESTRUCTIVE.includes(way),
  );
  // Readings come first, since a PUT may make a record of their own under the same id.
  const order = ['get', 'post', 'put', 'delete'];
  const faults = [];

  for (const route of theirs.sort((a, b) => order.indexOf(a.method) - order.indexOf(b.method)))
    for (const [role, token] of Object.entries(intruder.tokens)) {
      const label = `${role} at ${route.way}`;
      const answer = await ask(token, route, mixed, namesOf(victim));
      faults.push(...faultsOf(label, answer));
      const isForeign = pathWith(route.template, mixed) !== pathWith(route.template, intruder.ids);
      if (
        isForeign &&
        route.method === 'get' &&
        answer.status === 200 &&
        !answer.text.startsWith('{"items":[]')
      )
        faults.push(`${label} is answered`);
    }

  expect(faults).toEqual([]);
  expect(await everythingOf(victim)).toEqual(before);
}, 240_000);
