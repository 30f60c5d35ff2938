import { wallTime } from '../../domain/calendar.js';
import { draftOrder } from '../../domain/orders/checkout/draft-order.js';
import { chooseLines } from '../../domain/orders/checkout/quote.js';
import { roundOf } from '../../domain/kitchen/routing.js';
import { planOrder } from '../../domain/kitchen/schedule.js';
import { edit, EMPTY_MENU } from '../../domain/menu/changes.js';
import { DISH_DEFAULTS, OPTION_DEFAULTS } from '../../domain/menu/menu.js';
import { decide } from '../../domain/orders/decide.js';
import { revise } from '../../domain/orders/edit.js';
import { evolve } from '../../domain/orders/evolve.js';
import { inEnglish } from '../../domain/language/phrase.js';
import { isRefused, translated } from '../../domain/refusal.js';
import { INGREDIENT_DEFAULTS } from '../../domain/stock/ingredient.js';
import { MINUTE } from '../../domain/time.js';

export const NOON = Date.parse('2027-03-01T12:00:00Z');
export const GUEST = { role: 'guest' };
export const COOK = { role: 'kitchen', id: 'kim' };
export const MANAGER = { role: 'manager', id: 'max' };
export const CARD = { method: 'card', token: 'sandbox_ok' };
export const CASH = { method: 'cash' };

/** `portions({ patty: 2 })` is a list that holds two patties. */
export const portions = (quantities) =>
  Object.entries(quantities).map(([ingredient, quantity]) => ({ ingredient, quantity }));

export const option = (id, name, price, recipe = {}, rest = {}) => ({
  ...OPTION_DEFAULTS,
  id,
  name,
  price,
  recipe: portions(recipe),
  ...rest,
});

export const dish = (id, name, price, recipe = {}, rest = {}) => ({
  ...DISH_DEFAULTS,
  id,
  name,
  price,
  recipe: portions(recipe),
  position: 1,
  station: 'grill',
  prepSeconds: 600,
  ...rest,
});

/** `menuOf({ dish: [...], group: [...] })` */
export const menuOf = (entries) =>
  edit(
    EMPTY_MENU,
    Object.entries(entries).flatMap(([kind, values]) =>
      values.map((value) => ({ kind, id: value.id, value })),
    ),
  );

const extras = [option('patty', 'Extra patty', 250, { patty: 1 }), option('onion', 'Onion', 50)];
const sides = [option('fries', 'Fries', 0, { potato: 200 }), option('salad', 'Salad', 100)];
const sizes = [
  { id: 'small', name: 'Small', price: 200, recipe: [] },
  { id: 'large', name: 'Large', price: 300, recipe: [] },
];

export const DISHES = [
  dish(
    'burger',
    'Burger',
    1000,
    { patty: 1, bun: 1 },
    {
      modifierGroups: [{ id: 'extras', name: 'Extras', min: 0, max: 2, options: extras }],
    },
  ),
  dish('double', 'Double', 1300, { patty: 2, bun: 1 }),
  dish(
    'meal',
    'Meal',
    1200,
    { patty: 1, bun: 1 },
    {
      modifierGroups: [{ id: 'side', name: 'Side', min: 1, max: 1, options: sides }],
    },
  ),
  dish('fries', 'Fries', 500, { potato: 200 }, { station: 'fry', prepSeconds: 240 }),
  dish('cola', 'Cola', 150, {}, { station: null, prepSeconds: 0, variants: sizes }),
];

export const promotion = (terms) => ({
  code: 'SAVE',
  discount: { percentOff: 10 },
  minSpend: 0,
  startsAt: null,
  endsAt: null,
  items: [],
  categories: [],
  maxUses: null,
  maxUsesPerGuest: null,
  uses: 0,
  ...terms,
});

export function shop({
  stock = {},
  pantry = { patty: {}, bun: {}, potato: {} },
  dishes = DISHES,
  entries = {},
  off = [],
  promotion = null,
  now = NOON,
  ...settings
} = {}) {
  const location = {
    id: 'soho',
    name: 'Soho Grill',
    currency: 'GBP',
    timeZone: 'Europe/London',
    tax: { percent: 0, included: true },
    serviceFee: null,
    deliveryZones: [],
    couriers: { service: 'own', leadMinutes: 5 },
    hours: null,
    holidays: [],
    paymentProvider: 'sandbox',
    squareLocationId: null,
    guestsMayPayCash: true,
    acceptWithinSeconds: 300,
    decideWithinSeconds: 120,
    autoAccept: { screen: true, printer: false },
    slots: null,
    stations: [
      { id: 'grill', name: 'Grill' },
      { id: 'fry', name: 'Fryer' },
    ],
    ...settings,
  };
  return {
    location,
    menu: menuOf({ dish: dishes, ...entries }),
    pantry: new Map(
      Object.entries(pantry).map(([id, details]) => [
        id,
        { id, name: id, unit: 'each', ...INGREDIENT_DEFAULTS, ...details },
      ]),
    ),
    available: new Map(Object.entries({ patty: 10, bun: 10, potato: 2000, ...stock })),
    eightySixes: off.map(([kind, id]) => ({ kind, id })),
    promotion,
    work: [],
    rush: null,
    slotLoads: new Map(),
    now,
    wall: wallTime(now, location.timeZone),
  };
}

/** Unless told otherwise, two burgers (`l1`, grill) and fries (`l2`, fryer): 25.00 by card. */
export function checkOut(purchase = {}, at = shop(), by = GUEST) {
  const lines = [
    { item: 'burger', quantity: 2 },
    { item: 'fries', quantity: 1 },
  ];
  const whole = { type: 'pickup', lines, payments: [CARD], ...purchase };
  return draftOrder('o1', at, whole, { by, correlationId: 'c1' });
}

export const draft = (purchase?, at?) => ({ ...granted(checkOut(purchase, at)), number: 7 });

/** An order that is placed, and waits for the kitchen to accept it. */
export function routed(purchase?, at = shop()) {
  const order = draft(purchase, at);
  const cards = order.tenders.filter((tender) => tender.method === 'card');
  const holds = cards.map((card) => payment('held', { tenderId: card.id }));
  return after(order, stock('reserved'), ...holds, { type: 'Place' }, route(order, at));
}

/** Runs commands in turn, each a minute after the order's last change of status. */
export function after(order, ...commands) {
  return commands.reduce(
    (state, command) => granted(answer(state, command)).reduce(evolve, state),
    order,
  );
}

export const answer = (order, command) => decide(order, command, order.history.at(-1).at + MINUTE);

export const stock = (state) => ({ type: 'RecordStock', stock: state });

export const payment = (status, { tenderId = 'p1', captured = 0, refunded = 0 } = {}) => ({
  type: 'RecordPayment',
  tenderId,
  state: { status, captured, refunded },
});

export const route = (order, at = shop()) => ({
  type: 'Route',
  round: roundOf(
    planOrder({ ...at, stations: at.location.stations }, order.lines),
    at.location.stations,
    't',
  ),
});

let signalsSent = 0;

/** Each call is a new tap on a tablet. Use the result twice to send one tap twice. */
export const signal = (action, target = {}) => ({
  type: 'Signal',
  signal: { key: `tap-${++signalsSent}`, action, by: COOK, ...target },
});

/** `linesOf({ burger: 2 })` is a basket's lines. */
export const linesOf = (dishes) =>
  Object.entries(dishes).map(([item, quantity]) => ({ item, quantity }));

let editsMade = 0;

/** Such as `editOf({ add: { burger: 1 }, remove: { l2: 1 } })`. */
export const editOf = ({ add = {}, remove = {}, ...rest }, at = shop()) => ({
  key: `edit-${++editsMade}`,
  fingerprint: 'fingerprint',
  by: GUEST,
  payments: [CARD],
  add: granted(chooseLines(at, { type: 'pickup', lines: linesOf(add) }, null)),
  remove: Object.entries(remove).map(([id, quantity]) => ({ id, quantity })),
  ...rest,
});

/** The order after an edit whose steps all went well, or else the refusal. */
export function edited(order, wish, at = shop()) {
  const change = editOf(wish, at);
  const now = order.history.at(-1).at + MINUTE;
  const revision = revise(order, change, now);
  if (isRefused(revision)) return revision;
  const { stations } = at.location;
  const plan = planOrder({ stations, work: [], now }, revision.added);
  return after(
    order,
    { type: 'AddTenders', tenders: revision.tenders },
    { type: 'Edit', edit: change, round: roundOf(plan, stations, `e${order.edits.length + 1}-t`) },
    {
      type: 'AnswerEdit',
      answer: { key: change.key, fingerprint: '', kind: 'edit', refusal: null },
    },
  );
}

export const cancel = (by = MANAGER) => ({
  type: 'Stop',
  by,
  why: { code: 'cancelled', detail: 'Plans changed.' },
});

export const statusesOf = (order) => order.history.map((change) => change.to);

function granted(result) {
  if (isRefused(result)) throw new Error(`The scenario was refused: ${result.refusal.detail}`);
  return result;
}

/** A result as its caller gets it: a refusal is worded, in English. */
export const asAnswered = (result) =>
  isRefused(result) ? { refusal: translated(result.refusal, inEnglish) } : result;
