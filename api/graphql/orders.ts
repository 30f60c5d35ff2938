// Not translated, in this whole file: it describes the schema to programmers.
import { z } from 'zod';
import { readPublicLocation } from '../../application/locations/locations.js';
import { listOrders } from '../../application/orders/order-search.js';
import { readOrder } from '../../application/orders/orders.js';
import { ORDER_TYPES } from '../../domain/locations/location.js';
import { ORDER_STATUSES } from '../../domain/orders/order.js';
import type { OrderView } from '../../domain/orders/view.js';
import { daySchema } from '../../schemas/fields.js';
import { builder, checked, connectionOf, orThrow, PAGE_ARGS, pageIn, reading } from './builder.js';
import { LocationType } from './locations.js';

export const OrderKind = builder.enumType('OrderType', { values: ORDER_TYPES });
const OrderStatus = builder.enumType('OrderStatus', { values: ORDER_STATUSES });

export const Totals = builder.objectRef<OrderView['totals']>('Totals').implement({
  fields: (t) => ({
    subtotal: t.expose('subtotal', { type: 'Money' }),
    discount: t.expose('discount', { type: 'Money' }),
    fees: t.expose('fees', { type: 'Money' }),
    tax: t.expose('tax', { type: 'Money' }),
    tip: t.expose('tip', { type: 'Money' }),
    total: t.expose('total', { type: 'Money' }),
  }),
});

const Line = builder.objectRef<OrderView['lines'][number]>('OrderLine').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    item: t.exposeID('item'),
    name: t.exposeString('name'),
    quantity: t.exposeInt('quantity'),
    total: t.expose('total', { type: 'Money' }),
    note: t.exposeString('note', { nullable: true }),
  }),
});

export const Order = builder.objectRef<OrderView>('Order');

Order.implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    number: t.exposeInt('number'),
    day: t.exposeString('day'),
    type: t.expose('type', { type: OrderKind }),
    status: t.expose('status', { type: OrderStatus }),
    currency: t.exposeString('currency'),
    note: t.exposeString('note', { nullable: true }),
    table: t.exposeString('table', { nullable: true }),
    lines: t.expose('lines', { type: [Line] }),
    totals: t.expose('totals', { type: Totals }),
    cashDue: t.expose('cashDue', { type: 'Money' }),
    createdAt: t.exposeString('createdAt'),
    promisedAt: t.exposeString('promisedAt'),
    location: t.field({
      type: LocationType,
      nullable: true,
      resolve: async ({ location }, _args, { call }) =>
        orThrow(await call(readPublicLocation, reading({ location }))),
    }),
  }),
});

const OrderConnection = connectionOf(Order);

builder.objectField(LocationType, 'orders', (t) =>
  t.field({
    type: OrderConnection,
    nullable: true,
    description: 'The newest first.',
    extensions: { cost: 10 },
    args: { ...PAGE_ARGS, day: t.arg.string(), status: t.arg({ type: OrderStatus }) },
    async resolve({ id }, { status, ...args }, { call }) {
      const { day } = checked(z.object({ day: daySchema.optional() }), args);
      const search = { ...pageIn(args), day, status: status ?? undefined };
      return orThrow(await call(listOrders, reading({ location: id }), search));
    },
  }),
);

builder.queryField('order', (t) =>
  t.field({
    type: Order,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_root, { id }, { call }) =>
      orThrow(await call(readOrder, reading({ order: id }))),
  }),
);
