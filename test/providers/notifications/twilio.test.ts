import { getExpectedTwilioSignature } from 'twilio';
import { TwilioTexter } from '../../../providers/notifications/twilio.js';
import { newNumber } from '../../support/notifications.js';
import { twilioStandIn } from '../../support/stand-ins/twilio.js';

let twilio;
beforeAll(async () => (twilio = await twilioStandIn()));
afterAll(() => twilio.stop());

const texter = (more = {}) =>
  new TwilioTexter({ ...twilio.options, countries: ['US'], siteUrl: twilio.url, ...more });

function send(fault, more = {}) {
  const to = newNumber();
  twilio.faults.set(to, [fault]);
  return { to, outcome: texter(more).send({ id: 'o1-ready-sms', to, body: 'Ready' }) };
}

test.each([
  ['silence', { timeoutMs: 200 }],
  ['hang up', {}],
  [500, {}],
])(
  'after %s a text may have left, so nothing is thrown that would repeat it',
  async (fault, more) => {
    expect((await send(fault, more).outcome).status).toBe('unconfirmed');
  },
);

test.each([429, 503])(
  '%i is worth another try, and its words are not passed on',
  async (status) => {
    const { to, outcome } = send(status);
    await expect(outcome).rejects.toThrow(new Error(`Twilio put it off with ${status}.`));
    expect(twilio.to(to)).toEqual([]);
  },
);

test('a refused connection is worth another try, and a wrong token is not', async () => {
  const gone = await twilioStandIn();
  await gone.stop();

  await expect(send(null, { apiBase: gone.url }).outcome).rejects.toThrow('ECONNREFUSED');
  expect(await send(null, { authToken: 'wrong' }).outcome).toEqual({
    status: 'failed',
    reason: 'Twilio could not send it (error 20003).',
  });
});

test('premium numbers and countries that do not exist are refused', () => {
  expect(['202 555 0199', '900 555 0199'].map((phone) => texter().numberOf(phone))).toEqual([
    '+12025550199',
    null,
  ]);
  expect(() => texter({ countries: ['UK'] })).toThrow('HOTPASS_SMS_COUNTRIES has UK');
});

test.each([
  [30034, /registered at Twilio for A2P 10DLC/],
  [30032, /toll-free number until it is verified/],
])('the report of error %i says that the number must be registered', (code, reason) => {
  const fields = { MessageStatus: 'undelivered', ErrorCode: String(code), To: '+12025550199' };
  const [authToken, siteUrl] = ['a-token', 'https://order.example.com'];
  const signature = getExpectedTwilioSignature(
    authToken,
    `${siteUrl}/v1/webhooks/twilio/one`,
    fields,
  );

  const report = texter({ authToken, siteUrl }).readWebhook(
    'one',
    Buffer.from(String(new URLSearchParams(fields))),
    signature,
  );

  expect(report.outcome).toEqual({ status: 'failed', reason: expect.stringMatching(reason) });
});
