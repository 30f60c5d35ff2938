import { randomUUID } from 'node:crypto';
import {
  MAX_AT_ONCE,
  MAX_AT_ONCE_FOR_ONE,
  sendingActivities,
} from '../../../activities/notifications/send.js';
import { newLocationCase } from '../../../domain/orders/cases.js';
import { SmtpMailer } from '../../../providers/notifications/mail/smtp.js';
import { MANAGER, shop } from '../../domain/fixtures.js';
import { newEmail } from '../../support/notifications.js';
import { openOwnStore } from '../../support/servers/servers.js';
import { mailServer } from '../../support/stand-ins/mail-server.js';
import { eventually, gate } from '../../support/wait.js';
import { OwnSenders } from '../../../providers/notifications/own-senders.js';

let store, mail, sendNotifications;
beforeAll(async () => {
  [store, mail] = await Promise.all([openOwnStore(), mailServer()]);
  await store.locations.save(shop().location, MANAGER);
  const mailer = new SmtpMailer(mail.settings.SMTP_URL, mail.settings.MAIL_FROM);
  const ownSenders = new OwnSenders({ HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32' }, '');
  ({ sendNotifications } = sendingActivities({ store, mailer, ownSenders }));
});
afterAll(() => Promise.all([store.db.close(), mail.stop()]));

async function record(more) {
  const id = randomUUID();
  const message = {
    locationId: 'soho',
    orderId: null,
    subject: 'Look',
    text: 'Now',
    language: 'en',
  };
  const standing = { channel: 'email', status: 'pending', reason: null, createdAt: Date.now() };
  await store.notifications.record({ id, ...message, ...standing, ...more });
  return id;
}

test('a mail server that hangs holds only so many activities, and the rest come back later', async () => {
  const [email, dead] = [newEmail(), gate()];
  const person = { email, name: 'Manager', role: 'manager', locations: ['soho'], passwordHash: '' };
  const { id: staffId } = await store.staff.add(person, MANAGER);
  const opened = newLocationCase('soho', 'day_unbalanced', Date.now(), '2027-03-01');
  await store.cases.open(opened);
  const alert = () => record({ about: { caseId: opened.id }, to: { staffId } });
  const [extra, ...first] = await Promise.all(Array.from({ length: MAX_AT_ONCE + 1 }, alert));
  mail.refusals.set(email, dead.promise);
  const hanging = Promise.all(first.map((id) => sendNotifications([id])));
  await eventually(() => expect(mail.triesFor(email)).toBe(MAX_AT_ONCE));

  await expect(sendNotifications([extra])).rejects.toThrow('Others are ahead of it.');
  dead.resolve();
  await hanging;
  await sendNotifications([extra, ...first]);

  expect(mail.to(email)).toHaveLength(MAX_AT_ONCE + 1);
});

test("one organisation's hanging mail server leaves room for the others' mail", async () => {
  const [stuck, other, dead] = [newEmail(), newEmail(), gate()];
  await store.locations.save(
    { ...(await store.locations.get('soho')), id: 'chain-1', organisation: 'chain' },
    MANAGER,
  );
  const account = {
    host: '127.0.0.1',
    port: Number(new URL(mail.settings.SMTP_URL).port),
    user: null,
    from: stuck,
  };
  await store.senderAccounts.save('chain', 'mail', { account, secret: null }, MANAGER);
  async function alertsAt(locationId, email, length) {
    const person = {
      email,
      name: 'Manager',
      role: 'manager',
      locations: [locationId],
      passwordHash: '',
    };
    const opened = newLocationCase(locationId, 'day_unbalanced', Date.now(), '2027-03-02');
    await store.cases.open(opened);
    const alert = {
      locationId,
      about: { caseId: opened.id },
      to: { staffId: (await store.staff.add(person, MANAGER)).id },
    };
    return Promise.all(Array.from({ length }, () => record(alert)));
  }
  mail.refusals.set(stuck, dead.promise);
  const ids = await alertsAt('chain-1', stuck, MAX_AT_ONCE);
  const hanging = Promise.allSettled(ids.map((id) => sendNotifications([id])));
  await eventually(() => expect(mail.triesFor(stuck)).toBe(MAX_AT_ONCE_FOR_ONE));

  await sendNotifications(await alertsAt('soho', other, 1));

  expect(mail.to(other)).toHaveLength(1);
  dead.resolve();
  await hanging;
});

test('a text that a dead worker was sending is not sent again', async () => {
  const id = await record({ channel: 'sms', status: 'sending' });
  await sendNotifications([id]);
  expect((await store.notifications.get(id)).status).toBe('unconfirmed');
});

test('a reset link that would no longer work is dropped', async () => {
  const { accountId } = await store.accounts.open({ email: newEmail(), name: 'Ada' }, 'hash');
  const to = { accountHolderId: accountId };
  const ids = [
    await record({ to, about: { passwordGeneration: 0 } }),
    await record({ to, about: { passwordGeneration: 1 }, createdAt: Date.now() - 31 * 60_000 }),
  ];

  await sendNotifications(ids);

  for (const id of ids) expect((await store.notifications.get(id)).status).toBe('dropped');
});
