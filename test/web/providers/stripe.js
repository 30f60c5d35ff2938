// Runs in the browser in place of Stripe.js. It follows the types in @stripe/stripe-js.
const { standIn } = window;
const API = 'https://api.stripe.com';

function makeElement(draw) {
  const handlers = {};
  const element = {
    on: (name, handler) => (handlers[name] = handler),
    mount(parent) {
      standIn.require(!element.parent, 'an Element is mounted once');
      element.parent = parent;
      draw(element, (name, event) => handlers[name]?.(event));
    },
    destroy() {
      standIn.require(!element.isDestroyed, 'an Element is destroyed once');
      element.isDestroyed = true;
      element.parent.replaceChildren();
    },
  };
  return element;
}

function makeElements(options = {}) {
  const made = new Set();
  const checkAmount = () =>
    standIn.require(
      !options.mode || (Number.isInteger(options.amount) && options.amount > 0),
      'amount is a positive integer',
    );
  checkAmount();
  const elements = {
    options,
    update(change) {
      Object.assign(options, change);
      checkAmount();
    },
    async submit() {
      elements.isSubmitted = true;
      return {};
    },
    create(type, { classes } = {}) {
      standIn.require(!made.has(type), `one ${type} Element in a group`);
      made.add(type);
      if (type === 'card')
        return makeElement((element, emit) => {
          element.parent.classList.add(classes.base);
          const { frame, ready } = standIn.frame(
            'https://js.stripe.com/fields',
            'Card',
            element.parent,
          );
          element.frame = frame;
          ready.then(() => emit('ready'));
        });
      standIn.require(type === 'expressCheckout' && options.mode, 'wallets need a mode');
      return makeElement((element, emit) => {
        standIn.walletButton(element.parent).onclick = () =>
          emit('click', { resolve: () => emit('confirm', { paymentFailed() {} }), reject() {} });
      });
    },
  };
  return elements;
}

window.Stripe = (key) => {
  standIn.require(key.startsWith('pk_'), 'a publishable key');
  return {
    elements: makeElements,

    async createPaymentMethod({ elements, card }) {
      if (elements) {
        const { paymentMethodCreation, amount, currency } = elements.options;
        standIn.require(paymentMethodCreation === 'manual', 'paymentMethodCreation is manual');
        standIn.require(elements.isSubmitted, 'elements.submit() comes first');
        const id = await standIn.post(`${API}/wallet`, { amount, currency });
        return { paymentMethod: { id } };
      }
      standIn.require(!card.isDestroyed, 'the Element is mounted');
      const id = await standIn.tokenFrom(card.frame, {});
      return id
        ? { paymentMethod: { id } }
        : { error: { type: 'validation_error', message: 'Your card number is incomplete.' } };
    },

    async handleNextAction({ clientSecret }) {
      const isApproved = await standIn.askBank('https://hooks.stripe.com');
      await standIn.post(`${API}/answer`, { clientSecret, isApproved });
      return isApproved
        ? { paymentIntent: { status: 'requires_capture' } }
        : { error: { code: 'payment_intent_authentication_failure' } };
    },
  };
};
window.Stripe.version = 'endive';
