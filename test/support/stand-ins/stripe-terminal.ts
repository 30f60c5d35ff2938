import { newId, type Routes } from './server.js';
import { DECLINE, get, invalid, type StripeBooks } from './stripe-books.js';

/** Stripe Terminal, server-driven: locations, readers, and the guests who stand at them. */
export function stripeTerminal(books: StripeBooks) {
  const [locations, readers, codes] = [new Map(), new Map(), new Set()];
  /** What the API does not show of a reader. */
  const hidden = new Map();
  const reader = (id) => get(readers, id);
  const intentOn = ({ action }) => get(books.intents, action.process_payment_intent.payment_intent);
  const refuseIfBusy = (id) => {
    if (hidden.get(id).isAuthorising)
      throw invalid('It is busy.', { code: 'terminal_reader_busy' });
  };
  const fail = ({ action }, failure_code) =>
    Object.assign(action, { status: 'failed', failure_code });

  const routes: Routes = {
    'GET /v1/terminal/locations': () => ({
      object: 'list',
      data: [...locations.values()],
      has_more: false,
    }),
    'POST /v1/terminal/locations': ({ display_name, address = {} }) => {
      const missing = ['country', 'line1', 'city', 'postal_code'].find((part) => !address[part]);
      if (missing) throw invalid('An address needs more.', { param: `address[${missing}]` });
      return addLocation(display_name);
    },
    'POST /v1/terminal/readers': ({ registration_code, label, location }) => {
      get(locations, location, 'location');
      if (registration_code !== 'simulated-wpe' && !codes.delete(registration_code))
        throw invalid('No such code.', { param: 'registration_code' });
      const made = {
        id: newId('tmr_'),
        object: 'terminal.reader',
        label,
        location,
        status: 'online',
        action: null,
      };
      readers.set(made.id, made);
      hidden.set(made.id, { isAuthorising: false, replaced: 0 });
      return made;
    },
    'GET /v1/terminal/readers/:id': (_, id) => reader(id),
    'POST /v1/terminal/readers/:id/process_payment_intent': (
      { payment_intent, process_config },
      id,
    ) => {
      const [device, intent] = [reader(id), get(books.intents, payment_intent, 'payment_intent')];
      if (device.status === 'offline')
        throw invalid('It is offline.', { code: 'terminal_reader_offline' });
      refuseIfBusy(id);
      if (
        intent.status !== 'requires_payment_method' ||
        !intent.payment_method_types.includes('card_present')
      )
        throw invalid('It cannot be processed.', { code: 'intent_invalid_state' });
      const waiting = device.action?.status === 'in_progress' && intentOn(device);
      if (waiting && waiting !== intent && waiting.status !== 'canceled')
        hidden.get(id).replaced += 1;
      const process_payment_intent = { payment_intent, process_config };
      device.action = {
        type: 'process_payment_intent',
        status: 'in_progress',
        failure_code: null,
        process_payment_intent,
      };
      return device;
    },
    'POST /v1/terminal/readers/:id/cancel_action': (_, id) => {
      refuseIfBusy(reader(id).id);
      return Object.assign(reader(id), { action: null });
    },
  };

  function addLocation(display_name: string) {
    const location = { id: newId('tml_'), object: 'terminal.location', display_name };
    locations.set(location.id, location);
    return location;
  }

  /** Until `answer` is called, the bank is being asked. */
  function insertCard(id: string) {
    const [device, intent] = [reader(id), intentOn(reader(id))];
    const { action } = device;
    hidden.get(id).isAuthorising = true;
    return function answer({ isApproved = true, tip = 0 } = {}) {
      hidden.get(id).isAuthorising = false;
      if (intent.status === 'canceled') return fail(device, 'intent_invalid_state');
      if (!isApproved) return books.decline(intent, DECLINE) && fail(device, 'card_declined');
      if (action.process_payment_intent.process_config?.skip_tipping !== 'true')
        Object.assign(intent, {
          amount: intent.amount + tip,
          amount_details: { tip: { amount: tip } },
        });
      books.approve(intent, 'card_present');
      action.status = 'succeeded';
    };
  }

  const terminal = {
    addLocation,
    /** As a reader shows one. */
    newCode() {
      const code = newId('sepia-');
      codes.add(code);
      return code;
    },
    lastDevice: () => [...readers.keys()].at(-1),
    /** What it asks a guest for, if anything. */
    shownOn(id: string) {
      if (reader(id).action?.status !== 'in_progress' || hidden.get(id).isAuthorising) return null;
      const { amount, metadata } = intentOn(reader(id));
      return { amount, key: metadata.hotpass_key };
    },
    insertCard,
    pressCancel: (id: string) => fail(reader(id), 'customer_canceled'),
    unplug: (id: string) => Object.assign(reader(id), { status: 'offline' }),
    /** How often a request has pushed another guest's off a reader. */
    clashes: () => [...hidden.values()].reduce((sum, { replaced }) => sum + replaced, 0),
  };
  return { routes, terminal };
}
