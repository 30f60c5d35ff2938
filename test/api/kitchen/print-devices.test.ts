import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { must, SHARED } from '../../support/http.js';
import { standInPrinter } from '../../support/printer.js';
import { restaurant, SETTINGS } from '../../support/restaurant.js';
import { bannersOn, pollingPrinter } from '../../support/stand-ins/polling-printers.js';
import { CASH, restaurantWithTills, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

const POLLED = ['cloudprnt', 'epson'];
const LONG = 150_000;

/** With SCREENSHOTS set to a folder, saves what a printer got. */
const keep = (name, png) =>
  process.env.SCREENSHOTS && writeFile(`${process.env.SCREENSHOTS}/${name}.png`, png);

async function addPolled(place, kind, settings = {}) {
  const body = { name: kind, kind, columns: 48, ...settings };
  const added = await must(place.admin.post(`${place.path}/print-devices`, body));
  const printer = Object.assign(pollingPrinter(SHARED, added), { added });
  await eventually(async () =>
    expect((await place.list('print-devices')).find(({ id }) => id === added.id).fault).toBeNull(),
  );
  return printer;
}

/** The grill's printer polls. With `hasFallback`, the fryer's network printer stands in for it. */
async function paperKitchen(kind, { hasFallback = true } = {}) {
  const atFryer = await standInPrinter();
  const fry = { id: 'fry', name: 'Fryer', printer: atFryer.address };
  const autoAccept = { screen: false, printer: true };
  const place = await restaurant({ stations: [SETTINGS.stations[0], fry], autoAccept });
  const atGrill = await addPolled(place, kind, hasFallback ? { fallbackStation: 'fry' } : {});
  const stations = [{ id: 'grill', name: 'Grill', printDevice: atGrill.added.id }, fry];
  await must(place.admin.put(place.path, { ...SETTINGS, stations, autoAccept }));
  const accepted = (order) =>
    eventually(async () => expect((await place.read(order)).status).toBe('ORDER_CONFIRMED'), LONG);
  return { place, atGrill, atFryer, accepted };
}

describe.each(POLLED)('a kitchen printer that polls by %s', (kind) => {
  test('prints a ticket once, in any script, and its report accepts the order', async () => {
    const { place, atGrill, atFryer, accepted } = await paperKitchen(kind);

    const order = await place.place([{ item: 'burger', quantity: 2, note: '不要花生，严重过敏' }], {
      note: 'ไม่ใส่ถั่ว <b>&',
    });
    await accepted(order);

    expect(atGrill.papers).toHaveLength(1);
    expect(await bannersOn(atGrill.papers[0])).toBe(0);
    expect([atFryer.tickets, atGrill.drawerOpenings]).toEqual([[], 0]);
    await keep(`ticket-${kind}`, atGrill.papers[0]);
  });

  test('whose paper ends in mid-job passes the ticket on, marked, and says what is wrong', async () => {
    const { place, atGrill, atFryer, accepted } = await paperKitchen(kind);
    atGrill.trouble = 'paper in mid-job';

    await accepted(await place.place({ burger: 1 }));

    expect(atFryer.tickets).toEqual([
      expect.stringMatching(/^FOR ANOTHER STATION.*\nREPRINT.*\n#1 Grill/),
    ]);
    expect(await place.list('printers')).toContainEqual({
      station: 'grill',
      fault: 'The printer is out of paper.',
    });
    expect(atGrill.papers).toEqual([]);
  });

  test(
    'that goes silent starts the fallback with an unmarked first copy, and prints nothing stale later',
    async () => {
      const { place, atGrill, atFryer, accepted } = await paperKitchen(kind);
      atGrill.trouble = 'silent';

      await accepted(await place.place({ burger: 1 }));
      atGrill.trouble = null;
      await eventually(async () =>
        expect(await place.list('printers')).toContainEqual({ station: 'grill', fault: null }),
      );
      await accepted(await place.place({ burger: 1 }));

      expect(atFryer.tickets).toEqual([expect.stringMatching(/^FOR ANOTHER STATION.*\n#1 Grill/)]);
      expect(atGrill.papers).toHaveLength(1);
    },
    LONG,
  );
});

// These wait out real deadlines, so both protocols run side by side.
test(
  'a job whose report is lost does not count, and is printed again as a reprint',
  async () => {
    const lose = async (kind) => {
      const { place, atGrill, accepted } = await paperKitchen(kind, { hasFallback: false });
      atGrill.trouble = 'lost report';

      const order = await place.place({ burger: 1 });
      await eventually(() => expect(atGrill.papers).toHaveLength(1));
      expect((await place.read(order)).status).toBe('ORDER_PLACED');
      await accepted(order);

      return Promise.all(atGrill.papers.map(bannersOn));
    };

    expect(await Promise.all(POLLED.map(lose))).toEqual([
      [0, 1],
      [0, 1],
    ]);
  },
  LONG,
);

test(
  'with no paper and no fallback a case opens, and new paper prints the ticket and ends it',
  async () => {
    const runOut = async (kind) => {
      const { place, atGrill, accepted } = await paperKitchen(kind, { hasFallback: false });
      atGrill.trouble = 'paper';

      const order = await place.place({ burger: 1 });
      await eventually(
        async () => expect(await place.list('cases')).toMatchObject([{ kind: 'print_failed' }]),
        LONG,
      );
      expect((await place.read(order)).status).toBe('ORDER_PLACED');
      atGrill.trouble = null;
      await accepted(order);

      await eventually(async () => expect(await place.list('cases')).toEqual([]));
      return atGrill.papers.length;
    };

    expect(await Promise.all(POLLED.map(runOut))).toEqual([1, 1]);
  },
  2 * LONG,
);

test.each(POLLED)('a %s printer is let in only by its own, current secret', async (kind) => {
  const place = await restaurant();
  const [first, second] = [await addPolled(place, kind), await addPolled(place, kind)];

  const impostor = pollingPrinter(SHARED, { ...first.added, secret: second.added.secret });
  await must(place.admin.post(`${place.path}/print-devices/${second.added.id}/secret`));

  await eventually(() => expect([impostor.refusals, second.refusals]).not.toContain(0));
  expect(first.refusals).toBe(0);
  const shown = JSON.stringify([await place.list('print-devices'), await place.list('audit')]);
  expect(shown).not.toMatch(new RegExp(`${first.added.secret}|secretHash`));
});

test('a program that knows of no print devices leaves a station its printer, which cannot be removed', async () => {
  const { place, atGrill } = await paperKitchen('epson', { hasFallback: false });

  const saved = await must(place.admin.put(place.path, SETTINGS));

  expect(saved.stations[0].printDevice).toBe(atGrill.added.id);
  expect((await place.admin.delete(`${place.path}/print-devices/${atGrill.added.id}`)).status).toBe(
    409,
  );
  const elsewhere = await restaurant();
  const { status, body } = await elsewhere.admin.put(elsewhere.path, {
    ...SETTINGS,
    stations: saved.stations,
  });
  expect([status, body.field]).toEqual([400, 'stations.0.printDevice']);
});

describe("a till's printer", () => {
  async function tillWith(kind) {
    const place = await restaurantWithTills();
    const shift = await place.openShift(place.admin);
    const settings = { printsReceipts: true, drawer: 'front' };
    if (kind !== 'network') {
      const printer = await addPolled(place, kind, settings);
      return { place, shift, printer, body: { printer: printer.added.id } };
    }
    const printer = await standInPrinter();
    const { id } = await must(
      place.admin.post(`${place.path}/print-devices`, {
        name: 'Till',
        kind,
        ...printer.address,
        ...settings,
      }),
    );
    return { place, shift, printer, body: { printer: id } };
  }

  test('prints a bill, a receipt, X and Z reports and a test page', async () => {
    const { place, shift, printer, body } = await tillWith('network');
    const { admin, path } = place;
    const order = await place.ringUp(admin, { water: 2 }, { payments: [{ ...CASH, later: true }] });

    await must(admin.post(`/v1/orders/${order.id}/receipt/print`, body));
    await must(send(admin, `/v1/orders/${order.id}/payments`, CASH));
    await place.settled(order);
    await must(admin.post(`/v1/orders/${order.id}/receipt/print`, body));
    await must(admin.post(`${shift}/print`, body));
    await must(send(admin, `${shift}/close`, { counted: 10_400 }));
    await must(admin.post(`${shift}/print`, body));
    await must(admin.post(`${path}/test-pages`, body));

    expect(printer.tickets).toEqual([
      expect.stringMatching(/\nBill.*2.* Water +\$4\.04\n/s),
      expect.stringMatching(/\nReceipt.*\nCash +\$4\.04\n/s),
      expect.stringMatching(/^X report.*\nExpected +\$104\.04\n/s),
      expect.stringMatching(/^Z report.*\n\$0\.04 short\n/s),
      expect.stringMatching(/^Test page.*\[picture]/s),
    ]);
  });

  test.each(['network', ...POLLED])(
    'of the kind %s opens its drawer once for each movement of cash, and for nothing else',
    async (kind) => {
      const { place, shift, printer, body } = await tillWith(kind);
      const { admin } = place;
      const opened = (times) => eventually(() => expect(printer.drawerOpenings).toBe(times));
      const lines = [{ item: 'water', quantity: 1, note: '\x1bp\x00\x19\xfa <pulse/> 花生' }];

      const sold = await place.ringUp(admin, lines);
      await opened(1);
      const order = await place.ringUp(
        admin,
        { burger: 1 },
        { payments: [{ ...CASH, later: true }] },
      );
      const payments = `/v1/orders/${order.id}/payments`;
      await must(send(admin, payments, { method: 'card', token: 'sandbox_ok', amount: 300 }));
      for (const key of Array(2).fill(randomUUID()))
        await must(send(admin, payments, CASH, { key }));
      await opened(2);
      await must(send(admin, `${payments}/undo`, { reason: 'A slip' }));
      await opened(3);
      for (const key of Array(2).fill(randomUUID()))
        await must(
          send(admin, `${shift}/movements`, { kind: 'no_sale', reason: 'Change' }, { key }),
        );
      await opened(4);
      await place.settled(sold);
      await must(send(admin, `/v1/orders/${sold.id}/refunds`, {}));
      await must(admin.post(`/v1/orders/${sold.id}/receipt/print`, body));

      await opened(5);
      if (printer.papers) await keep(`receipt-${kind}`, printer.papers[0]);
    },
  );

  test('that is out of paper says so, and still opens the drawer', async () => {
    const { place, printer, body } = await tillWith('network');
    printer.trouble = 'paper';

    const order = await place.ringUp(place.admin, { water: 1 });
    const answer = await place.admin.post(`/v1/orders/${order.id}/receipt/print`, body);

    expect([answer.status, answer.body.detail]).toEqual([409, 'The printer is out of paper.']);
    await eventually(() => expect(printer.drawerOpenings).toBe(1));
  });
});
