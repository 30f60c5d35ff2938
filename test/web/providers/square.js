// Runs in the browser in place of Square's script. It follows @square/web-payments-sdk-types.
const { standIn } = window;
const { origin } = new URL(document.currentScript.src);
const VAULT = 'https://pci-connect.squareupsandbox.com';

function makeCard() {
  let fields;
  return {
    async attach(element) {
      fields = standIn.frame(`${origin}/fields`, 'Card', element);
      await fields.ready;
    },
    async tokenize(details) {
      const { intent, amount, currencyCode, billingContact, customerInitiated, sellerKeyedIn } =
        details;
      standIn.require(fields, 'the card is attached');
      standIn.require(
        billingContact &&
          [customerInitiated, sellerKeyedIn].every((flag) => typeof flag === 'boolean'),
        'verification details are complete',
      );
      standIn.require(
        intent === 'STORE' || (typeof amount === 'string' && currencyCode),
        'a charge has an amount',
      );
      const token = await standIn.tokenFrom(fields.frame, details);
      return token ? { status: 'OK', token } : { status: 'Invalid', errors: [] };
    },
    async destroy() {
      fields.frame.remove();
      fields = undefined;
      return true;
    },
  };
}

/** A bank's challenge is a form that the merchant's page posts to a frame on the bank's own host. */
function challenge() {
  const frame = Object.assign(document.createElement('iframe'), { name: 'bank', title: 'Bank' });
  const form = Object.assign(document.createElement('form'), {
    method: 'post',
    target: 'bank',
    action: 'https://acs.bank.example/challenge',
  });
  document.body.append(frame, form);
  return new Promise((resolve) => {
    addEventListener('message', ({ data }) => data === 'verified' && resolve());
    form.submit();
  }).finally(() => [frame, form].map((each) => each.remove()));
}

window.Square = {
  payments(applicationId, locationId) {
    standIn.require(applicationId && locationId, 'an application and a location');
    return {
      setLocale: async () => ({}),
      card: async () => makeCard(),
      async verifyBuyer(source, { intent, amount, currencyCode, billingContact }) {
        standIn.require(
          intent === 'CHARGE' && typeof amount === 'string' && currencyCode && billingContact,
          'a buyer is verified for an amount',
        );
        await challenge();
        return { token: await standIn.post(`${VAULT}/verify`, { source }) };
      },
      paymentRequest(options) {
        standIn.require(/^[A-Z]{2}$/.test(options.countryCode), 'a country code');
        return { options, update: (change) => Boolean(Object.assign(options, change)) };
      },
      applePay: () => Promise.reject(new Error('PaymentMethodUnsupportedError')),
      googlePay: async ({ options }) => ({
        attach: async (element) => void standIn.walletButton(element),
        tokenize: async () => ({
          status: 'OK',
          token: await standIn.post(`${VAULT}/wallet`, {
            amount: options.total.amount,
            currency: options.currencyCode,
          }),
        }),
        destroy: async () => true,
      }),
    };
  },
};
