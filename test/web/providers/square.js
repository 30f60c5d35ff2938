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

window.Square = {
  payments(applicationId, locationId) {
    standIn.require(applicationId && locationId, 'an application and a location');
    return {
      setLocale: async () => ({}),
      card: async () => makeCard(),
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
