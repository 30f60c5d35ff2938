import { newId, Refusal, type Routes } from './server.js';
import { get, invalid, timestamp, type SquareBooks } from './square-books.js';

const OPEN = ['PENDING', 'IN_PROGRESS', 'CANCEL_REQUESTED'];

/** Square's Terminal API: device codes, checkouts, and the guests who stand at the terminals. */
export function squareTerminal(books: SquareBooks) {
  const [codes, devices, checkouts] = [new Map(), new Map(), new Map()];
  let clashes = 0;
  const openOn = (id) =>
    [...checkouts.values()].filter(
      (each) => each.device_options.device_id === id && OPEN.includes(each.status),
    );
  const cancel = (checkout, cancel_reason) =>
    Object.assign(checkout, { status: 'CANCELED', cancel_reason });

  const routes: Routes = {
    'POST /v2/devices/codes': ({ device_code }) => {
      if (device_code.product_type !== 'TERMINAL_API')
        throw invalid('INVALID_ENUM_VALUE', 'No.', 'product_type');
      const code = { ...device_code, id: newId(''), code: newId('').slice(0, 6).toUpperCase() };
      codes.set(code.id, Object.assign(code, { status: 'UNPAIRED', pair_by: timestamp(300_000) }));
      return { device_code: code };
    },
    'GET /v2/devices/codes/:id': (_, id) => ({ device_code: get(codes, id) }),
    'POST /v2/terminals/checkouts': ({ checkout: asked }) => {
      const { device_id } = asked.device_options;
      if (!devices.get(device_id)?.isPaired)
        throw invalid('BAD_REQUEST', 'Not authorized for this device.');
      if (openOn(device_id).length > 0) clashes += 1;
      const checkout = {
        ...asked,
        id: newId(''),
        status: 'PENDING',
        location_id: devices.get(device_id).location_id,
      };
      checkouts.set(checkout.id, checkout);
      return { checkout };
    },
    'GET /v2/terminals/checkouts/:id': (_, id) => ({ checkout: get(checkouts, id) }),
    'POST /v2/terminals/checkouts/:id/cancel': (_, id) => {
      const checkout = get(checkouts, id);
      if (checkout.status === 'PENDING') cancel(checkout, 'SELLER_CANCELED');
      else if (checkout.status === 'IN_PROGRESS') checkout.status = 'CANCEL_REQUESTED';
      else throw invalid('BAD_REQUEST', `The checkout is ${checkout.status}.`);
      return { checkout };
    },
  };

  /** Until `answer` is called, the bank is being asked. A guest whose card is declined gives up. */
  function insertCard(id: string) {
    const [checkout] = openOn(id);
    checkout.status = 'IN_PROGRESS';
    return function answer({ isApproved = true, tip = 0, card = 'ok' } = {}) {
      const { amount_money, reference_id, note, location_id, payment_options, device_options } =
        checkout;
      const isTipped = tip > 0 && device_options.tip_settings?.allow_tipping;
      try {
        const { id: paymentId } = books.pay({
          ...{ source_id: books.addToken(isApproved ? card : 'declined'), isPresent: true },
          ...{
            amount_money,
            reference_id,
            note,
            location_id,
            autocomplete: payment_options?.autocomplete,
          },
          tip_money: isTipped ? { ...amount_money, amount: tip } : undefined,
        });
        Object.assign(checkout, { status: 'COMPLETED', payment_ids: [paymentId] });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        cancel(checkout, 'BUYER_CANCELED').payment_ids = [error.body.payment.id];
      }
    };
  }

  const terminal = {
    /** Staff type the code on a terminal. */
    signIn(typed: string) {
      const code = [...codes.values()].find((each) => each.code === typed);
      Object.assign(code, { status: 'PAIRED', device_id: newId('') });
      devices.set(code.device_id, { isPaired: true, location_id: code.location_id });
    },
    lastDevice: () => [...devices.keys()].at(-1),
    /** What it asks a guest for, if anything. */
    shownOn(id: string) {
      const [checkout] = openOn(id);
      return checkout?.status === 'PENDING'
        ? { amount: checkout.amount_money.amount, key: checkout.reference_id }
        : null;
    },
    insertCard,
    pressCancel: (id: string) => cancel(openOn(id)[0], 'BUYER_CANCELED'),
    unplug: (id: string) => Object.assign(devices.get(id), { isPaired: false }),
    /** How often a checkout has come while another was open on its terminal. */
    clashes: () => clashes,
  };
  return { routes, terminal };
}
