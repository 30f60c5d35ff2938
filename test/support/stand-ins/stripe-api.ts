import { newId, route, type Answer, type Call, type Routes } from './server.js';
import { get, invalid, now, type StripeBooks } from './stripe-books.js';
import { stripeTerminal } from './stripe-terminal.js';

const SERVER_ERROR = { status: 500, body: { error: { type: 'api_error', message: 'Our fault.' } } };
const NO_ROUTE = invalid('Unrecognized request URL.', {}, 404);
const SEARCH_LAG_SECONDS = 3600;

/** Stripe's HTTP API over its books: form bodies, `expand`, paging and idempotency. */
export function stripeApi(books: StripeBooks) {
  const results = new Map<string, { request: string; answer?: Answer }>();
  const settings = { expands: true };
  const { routes: terminalRoutes, terminal } = stripeTerminal(books);
  const routes = { ...routesOf(books, settings), ...terminalRoutes };

  async function act(call: Call): Promise<Answer> {
    await call.think();
    if (call.fault === 'error_before') return SERVER_ERROR;
    const form = call.method === 'GET' ? call.query : new URLSearchParams(call.body);
    const answer = route(routes, call, unflatten(form), NO_ROUTE);
    const headers = { 'request-id': newId('req_') };
    return call.fault === 'error_after' ? SERVER_ERROR : { ...answer, headers };
  }

  async function answer(call: Call): Promise<Answer> {
    const key = call.headers['idempotency-key'];
    if (call.method !== 'POST' || typeof key !== 'string') return act(call);

    const request = `${call.path}?${call.body}`;
    const earlier = results.get(key);
    if (!earlier) {
      results.set(key, { request });
      const first = await act(call);
      results.set(key, { request, answer: first });
      return first;
    }
    await call.think();
    if (earlier.request !== request) {
      return invalid('The key was first used with other parameters.', {
        type: 'idempotency_error',
      });
    }
    if (!earlier.answer) return invalid('In use.', { code: 'idempotency_key_in_use' }, 409);
    return { ...earlier.answer, headers: { 'idempotent-replayed': 'true' } };
  }

  const controls = {
    terminal,
    routeNames: () => Object.keys(routes),
    /** As a day later: keys are forgotten, and Search has caught up. */
    forgetKeys() {
      results.clear();
      for (const customer of books.customers.values()) customer.created -= 24 * 3600;
    },
    ignoreExpand() {
      settings.expands = false;
    },
  };
  return { answer, controls };
}

function routesOf(books: StripeBooks, settings: { expands: boolean }): Routes {
  const intent = (id, param?) => get(books.intents, id, param);
  const show = (found, { expand = {} }, field = 'latest_charge') =>
    settings.expands && Object.values(expand).includes(field)
      ? { ...found, latest_charge: books.charges.get(found.latest_charge) ?? null }
      : found;

  return {
    'POST /v1/payment_intents': (params) => {
      const asked = { ...params, amount: Number(params.amount) };
      return show(params.confirm === 'true' ? books.pay(asked) : books.create(asked), params);
    },
    'GET /v1/payment_intents': (params) => {
      const { gte = 0, lt = Infinity } = params.created ?? {};
      const page = pageOf(books.intents, params, ({ created }) => created >= gte && created < lt);
      return { ...page, data: page.data.map((each) => show(each, params, 'data.latest_charge')) };
    },
    'GET /v1/payment_intents/:id': (params, id) => show(intent(id), params),
    'POST /v1/payment_intents/:id/capture': (params, id) => {
      const amount = params.amount_to_capture && Number(params.amount_to_capture);
      return show(books.capture(intent(id), amount), params);
    },
    'POST /v1/payment_intents/:id/cancel': (params, id) => show(books.cancel(intent(id)), params),
    'POST /v1/refunds': ({ payment_intent, amount, metadata }) =>
      books.refund(intent(payment_intent, 'payment_intent'), Number(amount), metadata),
    'GET /v1/refunds': (params) =>
      pageOf(books.refunds, params, (each) => each.payment_intent === params.payment_intent),
    'GET /v1/disputes/:id': (_, id) => get(books.disputes, id),
    'POST /v1/customers': (params) => {
      const customer = { id: newId('cus_'), object: 'customer', created: now(), ...params };
      books.customers.set(customer.id, customer);
      return customer;
    },
    'GET /v1/customers/search': (params) => {
      const [, name, value] = /^metadata\["(\w+)"\]:"(.*)"$/.exec(params.query) ?? [];
      if (!name) throw invalid('The query is malformed.', { param: 'query' });
      const isFound = ({ metadata, created }) =>
        metadata?.[name] === value && created < now() - SEARCH_LAG_SECONDS;
      return { ...pageOf(books.customers, params, isFound), object: 'search_result' };
    },
    'POST /v1/setup_intents': ({ customer, payment_method, expand = {} }) => {
      const method = books.method(payment_method, 'payment_method');
      const setup = books.setUp(method, get(books.customers, customer, 'customer'));
      return Object.values(expand).includes('payment_method')
        ? setup
        : { ...setup, payment_method: method.id };
    },
    'POST /v1/payment_methods/:id/attach': ({ customer }, id) =>
      books.attach(books.method(id), get(books.customers, customer, 'customer')),
    'POST /v1/payment_methods/:id/detach': (_, id) => books.detach(books.method(id)),
  };
}

/** Newest first. */
function pageOf(things: Map<string, object>, { limit = 10, starting_after }, isWanted) {
  if (limit > 100) throw invalid('The limit is 100.', { param: 'limit' });
  const all = [...things.values()].reverse();
  const start = starting_after ? all.indexOf(get(things, starting_after, 'starting_after')) + 1 : 0;
  const rest = all.slice(start).filter(isWanted);
  return { object: 'list', data: rest.slice(0, limit), has_more: rest.length > limit };
}

/** `metadata[key]=x` becomes `{metadata: {key: 'x'}}`. */
function unflatten(form: URLSearchParams) {
  const params = {};
  for (const [name, value] of form) {
    const [, outer, inner] = /^(\w+)(?:\[(\w+)\])?/.exec(name);
    params[outer] = inner === undefined ? value : { ...params[outer], [inner]: value };
  }
  return params;
}
