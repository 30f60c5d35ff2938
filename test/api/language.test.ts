import { randomUUID } from 'node:crypto';
import { PSEUDO_LANGUAGE } from '../../domain/language/pseudo-language.js';
import { MAX_PAYLOAD } from '../../gateway/bounded-socket.js';
import { plainWordsIn } from '../support/pseudo-language.js';
import { card, purchase, restaurant } from '../support/restaurant.js';
import { connect } from '../support/socket.js';

let place;

beforeAll(async () => {
  const recipe = [{ ingredient: 'patty', quantity: 1 }];
  const dishes = { 1: { name: 'Μουσακάς', price: 1200, station: 'grill', recipe } };
  place = await restaurant({ patties: 2, dishes });
});

const checkOut = (body, language) =>
  place.guest.post(`${place.path}/orders`, body, {
    'idempotency-key': randomUUID(),
    'accept-language': language,
  });

test.each([
  ['a rule', purchase({ 2: 1 }), 'invalid_request', []],
  ['a schema', purchase({ 1: 1 }, { tip: -1 }), 'invalid_request', ['tip']],
  ['the stock', purchase({ 1: 3 }), 'sold_out', []],
  [
    "the order's workflow",
    purchase({ 1: 1 }, { payments: [card('sandbox_declined')] }),
    'payment_declined',
    [],
  ],
])('a refusal by %s is worded in the language of the request', async (_, body, code, fields) => {
  const { body: problem, headers } = await checkOut(body, PSEUDO_LANGUAGE);

  expect(problem.code).toBe(code);
  expect(plainWordsIn(problem.detail)).toEqual(fields);
  expect(problem).not.toHaveProperty('phrase');
  expect(headers.get('vary')).toMatch(/Accept-Language/);
});

test.each([
  ['a frame that is no JSON', '{', 'invalid_request'],
  ['a frame that closes the socket', ' '.repeat(MAX_PAYLOAD + 1), 'too_large'],
])('%s is refused in the language that the socket was opened with', async (_, frame, code) => {
  const socket = await connect(undefined, { headers: { 'accept-language': PSEUDO_LANGUAGE } });
  socket.send(frame);
  const { detail } = await socket.next({ type: 'refused', code });

  expect(detail).toMatch(/\p{L}/u);
  expect(plainWordsIn(detail)).toEqual([]);
});

test.each(['en', 'en-GB,en;q=0.9', 'es', 'de', '*', 'constructor', ';;;'])(
  'with Accept-Language %s, a refusal keeps its English',
  async (language) => {
    const { body } = await checkOut(purchase({ 2: 1 }), language);
    expect(body.detail).toBe('"2" is not on the menu.');
  },
);
