import { randomUUID } from 'node:crypto';
import { MAX_AT_ONCE, sendingActivities } from '../../../activities/notifications/send.js';
import { newLocationCase } from '../../../domain/orders/cases.js';
import { SmtpMailer } from '../../../providers/notifications/mail/smtp.js';
import { MANAGER, shop } from '../../domain/fixtures.js';
import { newEmail } from '../../support/notifications.js';
import { openOwnStore } from '../../support/servers/servers.js';
import { mailServer } from '../../support/stand-ins/mail-server.js';
import { eventually, gate } from '../../support/wait.js';

let store, mail, sendNotifications;
beforeAll(async () => {
  [store, mail] = await Promise.all([openOwnStore(), mailServer()]);
  await store.locations.save(shop().location, MANAGER);
  const mailer = new SmtpMailer(mail.settings.SMTP_URL, mail.settings.MAIL_FROM);
  ({ sendNotifications } = sendingActivities({ store, mailer }));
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
