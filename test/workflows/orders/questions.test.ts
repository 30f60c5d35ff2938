import { eventually } from '../../support/wait.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

test('the guest is told of each new question once', async () => {
  const grill = await restaurant();
  const order = await grill.place();
  await order.signal('accept');
  const questions = () => world.mail.filter(({ text }) => text.includes('run out of Burger'));
  async function count(patties, asked) {
    await grill.move('patty', 'count', patties);
    await grill.hearOfStock();
    await order.becomes({ shortage: { lines: [{ quantity: 2 - patties }] } });
    await eventually(() => expect(questions()).toHaveLength(asked));
  }

  await count(1, 1);
  await count(0, 2);
  await count(1, 2);
  await order.cancel();
  await order.outcome();

  expect(questions()).toHaveLength(2);
});
