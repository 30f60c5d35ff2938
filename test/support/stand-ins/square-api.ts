import { newId, route, type Answer, type Call, type Routes } from './server.js';
import { get, invalid, MAIN_LOCATION, timestamp, type SquareBooks } from './square-books.js';
import { squareTerminal } from './square-terminal.js';

const SERVER_ERROR = {
  status: 500,
  body: { errors: [{ category: 'API_ERROR', code: 'INTERNAL_SERVER_ERROR' }] },
};
const NO_ROUTE = invalid('NOT_FOUND', 'No such endpoint.', undefined, 404);
const CANCEL_BY_KEY = '/v2/payments/cancel';

/** Square's HTTP API over its books. Unlike Stripe, it keeps no 500 under a key. */
export function squareApi(books: SquareBooks) {
  const results = new Map<string, { request: string; answer: Answer }>();
  const settings = { listLagMs: 0 };
  const { routes: terminalRoutes, terminal } = squareTerminal(books);
  const createdUnder = (key) => results.get(`/v2/payments ${key}`)?.answer;
  const routes = { ...routesOf(books, settings, createdUnder), ...terminalRoutes };

  function act(call: Call): Answer {
    const params = call.body ? JSON.parse(call.body) : Object.fromEntries(call.query);
    const key = call.path === CANCEL_BY_KEY ? undefined : params.idempotency_key;
    if (key === undefined) return route(routes, call, params, NO_ROUTE);
    if (key.length > 45) return invalid('VALUE_TOO_LONG', 'Over 45.', 'idempotency_key');

    const scoped = `${call.path} ${key}`;
    if (!results.has(scoped)) {
      results.set(scoped, { request: call.body, answer: route(routes, call, params, NO_ROUTE) });
    }
    const { request, answer } = results.get(scoped);
    return request === call.body ? answer : invalid('IDEMPOTENCY_KEY_REUSED', 'Other parameters.');
  }

  async function answer(call: Call): Promise<Answer> {
    await call.think();
    if (call.fault === 'error_before') return SERVER_ERROR;
    const result = act(call);
    return call.fault === 'error_after' ? SERVER_ERROR : result;
  }

  const controls = {
    terminal,
    forgetKeys: () => results.clear(),
    /** How long a new payment stays out of ListPayments. */
    lagLists(ms: number) {
      settings.listLagMs = ms;
    },
  };
  return { answer, controls };
}

function routesOf(books: SquareBooks, settings: { listLagMs: number }, createdUnder): Routes {
  const payment = (id) => get(books.payments, id);

  return {
    'POST /v2/payments': (params) => ({ payment: books.pay(keyed(params)) }),
    'GET /v2/payments': (params) => listPayments(books, params, timestamp(-settings.listLagMs)),
    'GET /v2/payments/:id': (_, id) => ({ payment: payment(id) }),
    'PUT /v2/payments/:id': (params, id) => ({
      payment: books.lower(payment(id), keyed(params).payment),
    }),
    'POST /v2/payments/:id/complete': (_, id) => ({ payment: books.end(payment(id), 'COMPLETED') }),
    'POST /v2/payments/:id/cancel': (_, id) => ({ payment: books.end(payment(id), 'CANCELED') }),
    [`POST ${CANCEL_BY_KEY}`]: (params) => {
      const created = createdUnder(keyed(params).idempotency_key)?.body.payment;
      if (created) books.end(payment(created.id), 'CANCELED');
      return {};
    },
    'POST /v2/refunds': (params) => {
      const { payment_id, amount_money, reason } = keyed(params);
      return { refund: books.refund(payment(payment_id), amount_money, reason) };
    },
    'GET /v2/refunds/:id': (_, id) => ({ refund: get(books.refunds, id) }),
    'GET /v2/disputes/:id': (_, id) => ({ dispute: get(books.disputes, id) }),
    'POST /v2/customers': ({ idempotency_key, ...details }) => {
      const names = ['given_name', 'family_name', 'company_name', 'email_address', 'phone_number'];
      if (!names.some((name) => details[name])) throw invalid('BAD_REQUEST', 'Give a name.');
      const customer = { id: newId('C'), ...details };
      books.customers.set(customer.id, customer);
      return { customer };
    },
    'POST /v2/customers/search': ({ query }) => {
      const { exact } = query.filter.reference_id;
      const customers = [...books.customers.values()].filter((each) => each.reference_id === exact);
      return customers.length > 0 ? { customers } : {};
    },
    'POST /v2/cards': (params) => {
      const { source_id, card } = keyed(params);
      return { card: books.saveCard(source_id, get(books.customers, card.customer_id)) };
    },
    'POST /v2/cards/:id/disable': (_, id) => ({
      card: Object.assign(get(books.sources, id), { enabled: false }),
    }),
  };
}

function keyed(params) {
  if (params.idempotency_key) return params;
  throw invalid('MISSING_REQUIRED_PARAMETER', 'A key is required.', 'idempotency_key');
}

function listPayments(books: SquareBooks, params, listedUntil: string) {
  const { location_id = MAIN_LOCATION, begin_time = '', end_time = timestamp(), cursor } = params;
  const all = [...books.payments.values()];
  if (params.sort_order !== 'ASC') all.reverse();
  const rest = all
    .slice(cursor ? all.indexOf(get(books.payments, cursor)) + 1 : 0)
    .filter((payment) => payment.location_id === location_id)
    .filter(({ created_at: at }) => at >= begin_time && at <= end_time && at <= listedUntil);
  const payments = rest.slice(0, Math.min(params.limit ?? 100, 100));
  // Square leaves out what is empty.
  if (payments.length === 0) return {};
  return { payments, cursor: rest.length > payments.length ? payments.at(-1).id : undefined };
}
