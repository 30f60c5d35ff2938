import mongoose from 'mongoose';
import { Random } from '../../dist/simulator/random.js';
import { megabytesOf, withHotpass } from '../support.mjs';
import { openScreen } from './screen.mjs';
import { call, drive, openShop } from './shop.mjs';

const [SERVED, DAYS, DAY_MS] = [50, 1000, 86_400_000];
const dayOf = (daysAgo) => new Date(Date.now() - daysAgo * DAY_MS).toISOString().slice(0, 10);

/** Served orders are copied inside MongoDB over 1,000 days of one location: 100 a day, then 1,000. */
export function storedOrders(plan) {
  return withHotpass(async (hotpass) => {
    const shop = await openShop(hotpass, plan);
    const tablet = await openScreen(hotpass, `kitchen:${shop.id}`);
    const ids = [];
    await drive(plan.orders.slice(0, SERVED), 8, async (wanted) => {
      const order = await shop.checkOut(wanted);
      ids.push(order.id);
      await tablet.serve(order);
    }).finally(tablet.close);

    const mongo = new mongoose.mongo.MongoClient(hotpass.instance.env.MONGODB_URI);
    const figures = {};
    try {
      for (const [from, to] of [
        [0, 2],
        [2, 20],
      ]) {
        for (let daysAgo = 1; daysAgo <= DAYS; daysAgo++)
          await copyDay(mongo.db(), ids, daysAgo, from, to);
        figures[to * SERVED * DAYS] = await measure(hotpass, shop, ids);
      }
    } finally {
      await mongo.close();
    }
    return figures;
  });
}

async function copyDay(db, ids, daysAgo, from, to) {
  const id = { $concat: ['$_id', `-${daysAgo}-`, { $toString: '$copy' }] };
  const copy = (collection, fields) =>
    db
      .collection(collection)
      .aggregate([
        { $match: { _id: { $in: ids } } },
        { $set: { copy: { $range: [from, to] } } },
        { $unwind: '$copy' },
        {
          $set: { _id: id, createdAt: { $subtract: ['$createdAt', daysAgo * DAY_MS] }, ...fields },
        },
        { $unset: 'copy' },
        { $merge: { into: collection, whenMatched: 'fail' } },
      ])
      .toArray();
  const number = { $add: ['$number', { $multiply: ['$copy', SERVED] }] };
  // Each guest has come back 20 times. The other copies are strangers.
  const keys = { $cond: [{ $and: [{ $eq: ['$copy', 0] }, daysAgo <= 20] }, '$keys', [id]] };
  await Promise.all([
    copy('orders', { id, contactId: id, day: dayOf(daysAgo), number }),
    copy('contacts', { keys }),
  ]);
}

async function measure(hotpass, { path }, ids) {
  const random = new Random('stored');
  const month = `from=${dayOf(30)}&to=${dayOf(1)}`;
  for (let daysAgo = 1; daysAgo <= 30; daysAgo++)
    await call(
      hotpass,
      'POST',
      `${path}/reports/rebuild?from=${dayOf(daysAgo)}&to=${dayOf(daysAgo)}`,
    );
  const paths = {
    lookup: () => `/v1/orders/${random.pick(ids)}-${random.between(1, DAYS)}-1`,
    byNumber: () => `${path}/orders?q=${random.between(1, SERVED)}`,
    byGuest: () => `${path}/orders?q=guest${random.between(1, SERVED)}@example.com`,
    sales: () => `${path}/reports/sales?${month}`,
    summary: () => `${path}/reports/summary?${month}`,
  };
  const figures = {};
  for (const [name, pathOf] of Object.entries(paths)) {
    const { p95Ms } = await drive(Array.from({ length: 100 }, pathOf), 1, async (wanted) => {
      const { id, items, orders } = await call(hotpass, 'GET', wanted);
      if (!(id ?? orders ?? items.length)) throw new Error(`Nothing was found at ${wanted}.`);
    });
    figures[name] = p95Ms;
  }
  return { ...figures, download: await downloadOrders(hotpass, path) };
}

/** Every order as CSV, with the API's memory before it and at its highest meanwhile. */
async function downloadOrders(hotpass, path) {
  const [began, memory] = [Date.now(), [megabytesOf(hotpass).api]];
  const sampler = setInterval(() => memory.push(megabytesOf(hotpass).api), 1000);
  let rows = -1;
  try {
    const query = `table=orders&from=${dayOf(DAYS)}&to=${dayOf(1)}`;
    const response = await fetch(`${hotpass.url}${path}/reports/export?${query}`, {
      headers: { authorization: `Bearer ${hotpass.token}` },
      signal: AbortSignal.timeout(30 * 60_000),
    });
    for await (const bytes of response.body) rows += bytes.filter((byte) => byte === 10).length;
  } finally {
    clearInterval(sampler);
  }
  return {
    rows,
    seconds: Math.round((Date.now() - began) / 1000),
    apiMb: [memory[0], Math.max(...memory)],
  };
}
