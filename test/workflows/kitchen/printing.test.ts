import { standInPrinter } from '../../support/printer.js';
import { eventually } from '../../support/wait.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

async function paperKitchen({ fallbackStation = undefined, printerAccepts = true } = {}) {
  const [atGrill, atFryer] = [await standInPrinter(), await standInPrinter()];
  const grill = await restaurant({
    autoAccept: { screen: false, printer: printerAccepts },
    stations: [
      { id: 'grill', name: 'Grill', printer: { ...atGrill.address, fallbackStation } },
      { id: 'fry', name: 'Fryer', printer: atFryer.address },
    ],
  });
  return { grill, atGrill, atFryer };
}

const expectPaper = (printer, ...patterns) =>
  eventually(() =>
    expect(printer.tickets).toEqual(patterns.map((each) => expect.stringMatching(each))),
  );

test('each station gets its own dishes when they fire, and the first ticket accepts the order', async () => {
  const { grill, atGrill, atFryer } = await paperKitchen();
  const order = await grill.place({ note: 'Ring twice' });

  await order.becomes({ status: 'ORDER_CONFIRMED' });
  await expectPaper(
    atGrill,
    /^#1 Grill\nPickup, due \d\d:\d\d\n─+\n2 x Burger\n─+\nNote: Ring twice$/,
  );
  expect(atFryer.tickets).toEqual([]);
  await world.env.sleep('6m');
  await expectPaper(atFryer, /^#1 Fryer\n.*\n─+\n1 x Fries\n/);
  await order.signal('hand_over');
  await order.outcome();

  expect([atGrill.tickets.length, atFryer.tickets.length]).toEqual([1, 1]);
});

test('where paper is no acceptance, the station is told when the deadline cancels the order', async () => {
  const { grill, atGrill, atFryer } = await paperKitchen({ printerAccepts: false });
  const order = await grill.place();
  await expectPaper(atGrill, /^#1 Grill/);

  expect(await order.outcome()).toMatchObject({ status: 'CANCELLED' });

  await expectPaper(atGrill, /^#1 Grill/, /^CANCELLED - DO NOT COOK\n#1 Grill/);
  expect(atFryer.tickets).toEqual([]);
});

test('edits are printed as such, but not one to a ticket that was still held', async () => {
  const { grill, atGrill, atFryer } = await paperKitchen();
  const order = await grill.place({
    lines: [
      { item: 'burger', quantity: 2 },
      { item: 'fries', quantity: 3 },
    ],
  });
  await order.becomes({ status: 'ORDER_CONFIRMED' });

  await order.edit({ remove: { l1: 1, l2: 1 } });
  await expectPaper(atGrill, /2 x Burger/, /^CHANGED[^]*\n1 x Burger\nREMOVED: 1 x Burger$/);
  await order.edit({ add: { double: 1 } });
  await world.env.sleep('6m');
  await expectPaper(atGrill, /Burger/, /Burger/, /^ADDED TO THE ORDER[^]*─\n1 x Double$/);
  await expectPaper(atFryer, /^#1 Fryer[^]*2 x Fries$/);
  await order.signal('hand_over');
  await order.outcome();

  expect(atFryer.tickets).toHaveLength(1);
});

test('a printer with no paper accepts nothing and opens a case, until it is filled', async () => {
  const { grill, atGrill } = await paperKitchen();
  atGrill.trouble = 'paper';
  const order = await grill.place();

  await world.env.sleep('70s');
  await eventually(async () => expect(await grill.cases()).toEqual(['print_failed']));
  expect((await order.read()).status).toBe('ORDER_PLACED');
  atGrill.trouble = null;
  await world.env.sleep('15s');

  await order.becomes({ status: 'ORDER_CONFIRMED' });
  await expectPaper(atGrill, /^#1 Grill/);
  await eventually(async () => expect(await grill.cases()).toEqual([]));
  await order.cancel();
  await order.outcome();
});

test('of two printers that fail, the one that recovers resolves only its own case', async () => {
  const { grill, atGrill, atFryer } = await paperKitchen();
  atGrill.trouble = atFryer.trouble = 'paper';
  const order = await grill.place();
  await order.signal('accept');
  await world.env.sleep('8m');
  await eventually(async () =>
    expect(await grill.cases()).toEqual(['print_failed', 'print_failed']),
  );

  atFryer.trouble = null;
  await world.env.sleep('15s');

  await eventually(async () => expect(await grill.cases('resolved')).toEqual(['print_failed']));
  expect(await grill.cases()).toEqual(['print_failed']);
  await order.cancel();
  await order.outcome();
});

test('an order that no printer took is cancelled and refunded, and never printed later', async () => {
  const { grill, atGrill } = await paperKitchen();
  atGrill.trouble = 'cover';
  const order = await grill.place();

  await world.env.sleep('301s');
  await order.becomes({ status: 'CANCELLED' });
  atGrill.trouble = null;

  expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 0 } });
  expect(atGrill.tickets).toEqual([]);
});

test('after a ticket that may have come out, the fallback marks its copy as a reprint', async () => {
  const { grill, atGrill, atFryer } = await paperKitchen({ fallbackStation: 'fry' });
  atGrill.afterCut = () => (atGrill.trouble = 'paper');
  const order = await grill.place();

  await order.becomes({ status: 'ORDER_CONFIRMED' });

  await expectPaper(atGrill, /^#1 Grill/);
  await expectPaper(atFryer, /^FOR ANOTHER STATION.*\nREPRINT.*\n#1 Grill/);
  await order.signal('hand_over');
  await order.outcome();
});

test('tries that overlap never print two unmarked copies', async () => {
  world.faults.set(
    'printSlip',
    async (effect) => (await Promise.all([effect(), effect(), effect()]))[0],
  );
  const { grill, atGrill } = await paperKitchen();
  const order = await grill.place();

  await order.becomes({ status: 'ORDER_CONFIRMED' });

  expect(atGrill.tickets.filter((text) => !text.startsWith('REPRINT'))).toHaveLength(1);
  await order.signal('hand_over');
  await order.outcome();
});
