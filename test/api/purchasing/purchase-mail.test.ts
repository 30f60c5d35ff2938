import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { Client, Connection } from '@temporalio/client';
import { SMTPServer } from 'smtp-server';
import { buyer } from '../../support/buying.js';
import { must } from '../../support/http.js';
import { ownInstance } from '../../support/servers/own-instance.js';
import { pagesOf } from '../../support/pdf.js';
import { eventually } from '../../support/wait.js';

const inbox = [];
let isBusy = true;
const server = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onRcptTo({ address }, _session, done) {
    const responseCode = address.startsWith('gone') ? 550 : isBusy && 451;
    if (responseCode === 451) isBusy = false;
    done(responseCode && Object.assign(new Error(`No mail for ${address}`), { responseCode }));
  },
  async onData(stream, { envelope }, done) {
    inbox.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
    done();
  },
});
let instance, connection;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  instance = await ownInstance({
    SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
    MAIL_FROM: 'orders@example.com',
  });
  connection = Connection.lazy({ address: instance.env.TEMPORAL_ADDRESS });
});
afterAll(async () => {
  await connection.close();
  await instance.stop();
  await new Promise((done) => server.close(done));
});

test('the Schedule orders what is low, and the supplier gets the PDF and then the cancellation', async () => {
  const settings = { site: instance.site, name: 'Grill\r\nBcc: other@example.com' };
  const grill = await buyer({ approvalLimit: 5000 }, settings);
  await grill.setLowAt(20);
  await new Client({ connection }).schedule.getHandle('hotpass-reorder').trigger('BUFFER_ONE');

  await eventually(async () =>
    expect(await grill.list('purchase-orders')).toMatchObject([{ status: 'sent' }]),
  );
  const [order] = await grill.list('purchase-orders');
  expect(inbox).toMatchObject([{ to: ['orders@butcher.example'] }]);
  const [head] = inbox[0].raw.split('\r\n\r\n');
  expect(head).toContain(`Message-ID: <${order.id}-order@example.com>`);
  expect(head).not.toMatch(/^Bcc:/m);
  const [, pdf] = /filename=PO-1\.pdf.*?\r\n\r\n(.*?)\r\n--/s.exec(inbox[0].raw);
  expect(pagesOf(Buffer.from(pdf, 'base64'))[0]).toMatch(/PO-1.*3 Patty.*Total \$36\.00/s);

  await must(grill.step(order, 'cancel'));
  await grill.becomes(order, { mails: [{}, { kind: 'withdrawal', status: 'sent' }] });
  expect(inbox.map(({ raw }) => raw.includes('Subject: Cancelled:'))).toEqual([false, true]);
});

test('an address that the mail server refuses makes a case at once', async () => {
  const grill = await buyer({ email: 'gone@butcher.example' }, { site: instance.site });
  const order = await grill.draft(1);
  await must(grill.step(order, 'approve'));

  await grill.expectCases(['purchase_unsent']);
  expect(await must(grill.clerk.get(grill.pathOf(order)))).toMatchObject({
    status: 'approved',
    mails: [{ status: 'failed', error: 'The mail server refused it with 550.' }],
  });
});
