import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Client, Connection } from '@temporalio/client';
import { dataConverterFor } from '../../../platform/payload-codec.js';
import { CLOSING_WORKFLOW, TASK_QUEUE } from '../../../workflows/contract.js';
import { must } from '../../support/http.js';
import { newEmail, useChannels } from '../../support/notifications.js';
import { postOnce, summaryOf, tradingDay } from '../../support/reports.js';
import { restaurant } from '../../support/restaurant.js';

const world = useChannels();

async function close(grill, day) {
  const connection = await Connection.connect({ address: world.instance.env.TEMPORAL_ADDRESS });
  await new Client({ connection, dataConverter: dataConverterFor(world.instance.env) }).workflow
    .execute(CLOSING_WORKFLOW, {
      workflowId: randomUUID(),
      taskQueue: TASK_QUEUE,
      args: [grill.id, day],
    })
    .finally(() => connection.close());
}

async function managerOf(grill) {
  const email = newEmail();
  const person = { email, password: 'a long password', name: 'Max', role: 'manager' };
  await must(grill.admin.post('/v1/staff', { ...person, locations: [grill.id] }));
  return email;
}

test("a manager gets the day's report once, however often the day is closed", async () => {
  const { grill, day } = await tradingDay({ site: world.site });
  const email = await managerOf(grill);
  await close(grill, day);
  await close(grill, day);

  const [mail, ...others] = world.mail.to(email);
  expect(others).toEqual([]);
  for (const words of [
    'The day adds up.',
    'Sales: $36.08 from 3 orders',
    'Refunds: $5.00',
    'Cash expected in the drawer: $11.00',
    '3 × Burger',
    `/office/${grill.id}/reports?from=${day}&to=${day}`,
  ])
    expect(mail.text).toContain(words);
});

test('none is sent where it is turned off, or for a day without trade', async () => {
  const { grill, day } = await tradingDay({ site: world.site, dailyReport: false });
  const idle = await restaurant({ site: world.site });
  for (const place of [grill, idle]) {
    const email = await managerOf(place);
    await close(place, day);
    expect(await place.list('closings')).toContainEqual(expect.objectContaining({ day }));
    expect(world.mail.to(email)).toEqual([]);
  }
});

test('while Redis hangs, a sale and its refund are in the report at once', async () => {
  const grill = await restaurant({ site: world.site });
  const [order, tablet] = [await grill.place({ burger: 2 }), await grill.tablet()];
  const redis = Number(await readFile(`${world.instance.dataDir}/run/redis.pid`, 'utf8'));
  process.kill(redis, 'SIGSTOP');
  try {
    await tablet.signal(order, 'hand_over');
    await grill.becomes(order, { status: 'COMPLETED' });
    expect(await summaryOf(grill)).toMatchObject({ orders: 1, sales: 2000, refunds: 0 });
    await postOnce(grill, `/v1/orders/${order.id}/refunds`, {});
    expect(await summaryOf(grill)).toMatchObject({ orders: 1, sales: 2000, refunds: 2000 });
  } finally {
    process.kill(redis, 'SIGCONT');
  }
});
