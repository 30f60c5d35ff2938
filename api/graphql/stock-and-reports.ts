// Not translated, in this whole file: it describes the schema to programmers.
import { getSummaryReport } from '../../application/books/sales-report.js';
import { listIngredients } from '../../application/stock/ingredients.js';
import type { Summary } from '../../domain/books/roll-ups/summary.js';
import type { Ingredient as StockItem } from '../../domain/stock/ingredient.js';
import { daysQuery } from '../../schemas/past-sales.js';
import { builder, checked, connectionOf, orThrow, PAGE_ARGS, pageIn, reading } from './builder.js';
import { LocationType } from './locations.js';

const Ingredient = builder.objectRef<StockItem>('Ingredient');

Ingredient.implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    unit: t.exposeString('unit'),
    onHand: t.expose('onHand', { type: 'Quantity' }),
    reserved: t.expose('reserved', { type: 'Quantity' }),
    available: t.field({ type: 'Quantity', resolve: ({ onHand, reserved }) => onHand - reserved }),
  }),
});

const IngredientConnection = connectionOf(Ingredient);

const Report = builder.objectRef<Summary>('Report').implement({
  fields: (t) => ({
    orders: t.exposeInt('orders'),
    cancelled: t.exposeInt('cancelled'),
    sales: t.expose('sales', { type: 'Money', description: 'With tax and fees, before refunds.' }),
    netSales: t.expose('netSales', {
      type: 'Money',
      description: 'Without tax or tips, less refunds.',
    }),
    tax: t.expose('tax', { type: 'Money' }),
    tips: t.expose('tips', { type: 'Money' }),
    discounts: t.expose('discounts', { type: 'Money' }),
    comps: t.expose('comps', { type: 'Money' }),
    refunds: t.expose('refunds', { type: 'Money' }),
  }),
});

builder.objectFields(LocationType, (t) => ({
  stock: t.field({
    type: IngredientConnection,
    nullable: true,
    extensions: { cost: 10 },
    args: PAGE_ARGS,
    resolve: async ({ id }, page, { call }) =>
      orThrow(await call(listIngredients, reading({ location: id }), pageIn(page))),
  }),
  report: t.field({
    type: Report,
    nullable: true,
    description: 'For business days, such as 2027-01-31. Both are included.',
    extensions: { cost: 200 },
    args: { from: t.arg.string({ required: true }), to: t.arg.string({ required: true }) },
    resolve: async ({ id }, days, { call }) =>
      orThrow(await call(getSummaryReport, reading({ location: id }), checked(daysQuery, days))),
  }),
}));
