// Not translated, in this whole file: it describes the schema to programmers.
import { z } from 'zod';
import { quoteBasket } from '../../application/orders/carts.js';
import { checkOut } from '../../application/orders/checkout.js';
import { cancel } from '../../application/orders/orders.js';
import type { OrderView } from '../../domain/orders/view.js';
import { iso } from '../../domain/time.js';
import { idempotencyKeySchema, noteSchema } from '../../schemas/fields.js';
import { basketSchema, checkoutSchema } from '../../schemas/order.js';
import { builder, changing, checked, orThrow } from './builder.js';
import { Order, OrderKind, Totals } from './orders.js';

const LineInput = builder.inputType('LineInput', {
  fields: (t) => ({
    item: t.id({ required: true }),
    quantity: t.int({ required: true }),
    variant: t.id(),
    modifiers: t.idList(),
    grams: t.int(),
    note: t.string(),
  }),
});

const AddressInput = builder.inputType('AddressInput', {
  fields: (t) => ({
    text: t.string({ required: true }),
    postcode: t.string(),
    lat: t.float(),
    lng: t.float(),
  }),
});

const BasketInput = builder.inputType('BasketInput', {
  fields: (t) => ({
    type: t.field({ type: OrderKind, required: true }),
    lines: t.field({ type: [LineInput], required: true }),
    note: t.string(),
    tip: t.field({ type: 'Money' }),
    promoCode: t.string(),
    address: t.field({ type: AddressInput }),
    table: t.string(),
    scheduledFor: t.string(),
  }),
});

const CustomerInput = builder.inputType('CustomerInput', {
  fields: (t) => ({ name: t.string({ required: true }), email: t.string(), phone: t.string() }),
});

const PaymentInput = builder.inputType('PaymentInput', {
  fields: (t) => ({
    method: t.string({
      required: true,
      description: '`card`, `cash`, `external`, `reader` or `value_account`.',
    }),
    token: t.string({ description: "A card's." }),
    code: t.string({ description: "A value account's." }),
    tender: t.id({ description: "An external tender's id." }),
    reader: t.id({ description: "A card reader's id." }),
    amount: t.field({ type: 'Money' }),
  }),
});

const Quote = builder
  .objectRef<{ totals: OrderView['totals']; promisedAt: number }>('Quote')
  .implement({
    fields: (t) => ({
      totals: t.expose('totals', { type: Totals }),
      promisedAt: t.string({ resolve: ({ promisedAt }) => iso(promisedAt) }),
    }),
  });

const Checkout = builder.objectRef<OrderView & { accessToken: string }>('Checkout').implement({
  fields: (t) => ({
    order: t.field({ type: Order, resolve: (order) => order }),
    accessToken: t.exposeString('accessToken', { description: "The guest's, for this order." }),
    nextAction: t.string({
      nullable: true,
      description: "As JSON, while the guest's bank waits for them.",
      resolve: ({ payment }) => payment.nextAction && JSON.stringify(payment.nextAction),
    }),
  }),
});

const BASKET_ARGS = builder.args((t) => ({
  location: t.id({ required: true }),
  basket: t.field({ type: BasketInput, required: true }),
}));

builder.queryField('quote', (t) =>
  t.field({
    type: Quote,
    nullable: true,
    description: 'Prices a basket, or gives the refusal that checkout would. It holds nothing.',
    extensions: { cost: 200 },
    args: BASKET_ARGS,
    resolve: async (_root, { location, basket }, { call }) =>
      orThrow(await call(quoteBasket, changing({ location }), checked(basketSchema, basket))),
  }),
);

builder.mutationFields((t) => ({
  checkout: t.field({
    type: Checkout,
    nullable: true,
    description: 'While the order is PAYMENT_PENDING, send the same again for the final answer.',
    extensions: { cost: 2000 },
    args: {
      ...BASKET_ARGS,
      idempotencyKey: t.arg.string({ required: true }),
      customer: t.arg({ type: CustomerInput, required: true }),
      payments: t.arg({ type: [PaymentInput], required: true }),
      expectedTotal: t.arg({ type: 'Money' }),
    },
    async resolve(_root, { location, basket, idempotencyKey, ...rest }, { call }) {
      checked(z.object({ idempotencyKey: idempotencyKeySchema }), { idempotencyKey });
      const body = checked(checkoutSchema, { ...basket, ...rest });
      return orThrow(await call(checkOut, changing({ location }), body, idempotencyKey));
    },
  }),

  cancelOrder: t.field({
    type: Order,
    nullable: true,
    extensions: { cost: 2000 },
    args: { id: t.arg.id({ required: true }), reason: t.arg.string() },
    async resolve(_root, args, { call }) {
      const { reason } = checked(z.object({ reason: noteSchema.optional() }), args);
      return orThrow(await call(cancel, changing({ order: args.id }), reason));
    },
  }),
}));
