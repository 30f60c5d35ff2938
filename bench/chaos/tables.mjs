// A table's evening. Like an order's story, it notes what it asked for and was told.
import { DISHES, L } from './menu.mjs';
import { PlayedOrder } from './stories.mjs';

const PLENTIFUL = Object.keys(DISHES).filter((item) => !DISHES[item].needs.truffle);

/** Gives the check's record for the auditor, with one for each order of its rounds. */
export async function playTable(world, random, name) {
  const { http } = world;
  const player = new PlayedOrder(world, random);
  await http.call('PUT', `${L}/tables/${name}`, JSON.stringify({ name }));
  const answers = await player.post(`${L}/checks`, { table: name });
  const { id } = answers[0].body;
  const record = {
    story: 'table',
    isCheck: true,
    id,
    answers,
    repeats: [],
    refunds: [],
    taken: [],
    cash: 0,
  };
  const ask = async (end, body) => {
    const repeats = await player.post(`/v1/checks/${id}/${end}`, body);
    record.repeats.push(repeats);
    return repeats[0];
  };
  const read = async () => (await http.get(`/v1/checks/${id}`)).body;

  // Two waiters add at once.
  const rounds = [1, 2].map((seat) =>
    random
      .sample(PLENTIFUL, 2)
      .map((item, index) => ({ item, quantity: random.between(1, 2), seat, course: index + 1 })),
  );
  for (const [index, { status }] of (
    await Promise.all(rounds.map((lines) => ask('rounds', { lines })))
  ).entries())
    if (status === 201) record.taken.push(...rounds[index]);

  const { lines, orders } = await read();
  const played = orders.map((orderId) => new PlayedOrder(world, random, { id: orderId }));
  const serve = (course) =>
    Promise.all(
      played
        .filter((round) =>
          lines.some((line) => line.order === round.record.id && line.course === course),
        )
        .map((round) => round.cook('ready', 'hand_over')),
    );
  await serve(1);
  await ask('fire', { course: 2 });
  await serve(2);
  await Promise.all(played.map((round) => round.untilClosed()));

  const pay = async (payment) => {
    const { status, body } = await ask('payments', payment);
    if (status === 200 && payment.method === 'cash')
      record.cash += body.payments.find((paid) => paid.id === body.paymentId).amount;
  };
  await pay({ ...player.card(), seat: 1 });
  // Two guests both reach for the rest.
  await Promise.all([
    pay(player.card()),
    pay(random.chance(0.5) ? { method: 'cash' } : player.card()),
  ]);
  while ((await ask('close')).status !== 200) await pay({ method: 'cash' });

  return [record, ...played.map((round) => ({ ...round.record, story: 'round', checkId: id }))];
}
