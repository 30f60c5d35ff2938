import { ApplicationFailure } from '@temporalio/activity';
import { assert } from '../../domain/assert.js';
import {
  isSameMerchant,
  releaseKey,
  stateOf,
  type Hold,
  type PaymentState,
  type ProviderPayment,
} from '../../domain/payments/payments.js';
import { savedCardIdIn } from '../../domain/payments/saved-cards.js';
import { HOUR, MINUTE } from '../../domain/time.js';
import {
  ProviderFault,
  type KnownHold,
  type VerifiedCard,
} from '../../providers/payments/provider.js';
import { providerOf } from '../../providers/payments/providers.js';
import { knownHold, newRecord, type PaymentRecord } from '../../store/payments/payments.js';
import type { Store } from '../../store/store.js';
import type { Dependencies } from '../dependencies.js';
import type { TenderMoves } from './tender-moves.js';
import { movesAtReader, type ReaderMoves } from './at-reader.js';

/**
 * How long the sweep keeps looking for a hold after a release found none. No authorisation request
 * sent before the release can still be in flight after this long.
 */
const WATCH_MS = HOUR;
/** A reader can report a card shortly after its request was cancelled. */
const WATCH_READER_MS = 10 * MINUTE;
const UNTOUCHED = { captured: 0, refunded: 0 };

export interface ProviderMoves extends TenderMoves {
  /**
   * As `hold`, for a card whose intent the caller has just stored. A hold that succeeds comes back
   * with its `reference`, and is left for the caller to record.
   */
  holdNew: (hold: Hold, token: string) => Promise<{ state: PaymentState; reference?: string }>;
  /** Fetches the payment's status. The guest's bank may have answered, or the hold may have expired. */
  check: (hold: Hold) => Promise<PaymentState>;
  /** Undoes authorisations that reached the provider after their release. Gives their number. */
  releaseLateHolds: () => Promise<number>;
  watchReader: ReaderMoves['watch'];
}

/** For cards. */
export function movesThroughProvider(dependencies: Dependencies): ProviderMoves {
  const { store, providers } = dependencies;
  const { payments } = store;
  const atReader = movesAtReader(dependencies);

  /** The payment that a release must undo. */
  function findToUndo(record: PaymentRecord): Promise<ProviderPayment | null> {
    const { hold } = record;
    return hold.reader
      ? atReader.withdraw(record)
      : providerOf(providers, hold).find(knownHold(record));
  }

  async function note(hold: Hold, payment: ProviderPayment): Promise<PaymentState> {
    return (await payments.record(hold, stateOf(payment), payment)).state;
  }

  /** Null for a saved card that cannot be used. */
  async function authorize(hold: KnownHold, token: string): Promise<ProviderPayment | null> {
    const card = await cardFor(store, hold, token);
    return card && providerOf(providers, hold).authorize(hold, card);
  }

  async function noteAnswer(
    hold: Hold,
    known: KnownHold,
    payment: ProviderPayment | null,
  ): Promise<PaymentState> {
    if (!payment) return (await payments.record(hold, { status: 'declined', ...UNTOUCHED })).state;
    const { state, isRevoked } = await payments.record(hold, stateOf(payment), payment);
    // If the order was stopped during the provider call, `release` found no hold to void. Release it
    // here instead.
    return isRevoked ? giveBack(known, payment) : state;
  }

  async function giveBack(known: KnownHold, found: ProviderPayment): Promise<PaymentState> {
    const provider = providerOf(providers, known);
    const hold = { ...known, reference: found.reference };
    let payment = found;
    // After a decline at a reader, the same payment could still take another card.
    const mayStillPay = hold.reader && payment.status === 'declined';
    if (payment.status === 'held' || payment.status === 'action_needed' || mayStillPay)
      payment = await provider.void(hold);
    if (hold.reader && (payment.status === 'held' || payment.status === 'action_needed'))
      // Not translated: for logs and Temporal's UI.
      throw new ProviderFault('unknown', 'The bank is still deciding on a card at a reader.');
    // Refund whatever was captured, including by a capture between the look-up and the void.
    const amount = payment.captured - payment.refunded;
    if (amount > 0 && (await provider.refund(hold, { key: releaseKey(hold), amount })) !== 'failed')
      payment = { ...payment, refunded: payment.captured };
    return note(hold, payment);
  }

  async function releaseIfLate(record: PaymentRecord): Promise<boolean> {
    const payment = await findToUndo(record);
    if (payment) await giveBack(knownHold(record), payment);
    if (payment || (record.watchUntil ?? 0) < Date.now()) await payments.watch(record.hold, null);
    return payment?.status === 'held';
  }

  return {
    hold: (hold, token, isLate) =>
      unlessHopeless(async () => {
        const earlier = await payments.begin(hold);
        if (earlier && (earlier.isRevoked || earlier.state.status !== 'pending'))
          return earlier.state;
        const known = knownHold(earlier ?? newRecord(hold));

        // An earlier try may have taken the hold and lost its answer.
        const found = earlier && (await providerOf(providers, hold).find(known));
        if (!found && isLate) return { status: 'pending', ...UNTOUCHED };
        return noteAnswer(hold, known, found ?? (await authorize(known, token)));
      }),

    holdNew: (hold, token) =>
      unlessHopeless(async () => {
        const known = knownHold(newRecord(hold));
        const payment = await authorize(known, token);
        if (payment?.status === 'held' && !(await payments.get(hold))?.isRevoked)
          return { state: stateOf(payment), reference: payment.reference };
        return { state: await noteAnswer(hold, known, payment) };
      }),

    async check(hold) {
      const record = await payments.get(hold);
      assert(record, `payment ${hold.key} was begun`);
      const payment = await providerOf(providers, hold).find(knownHold(record));
      if (!payment) return record.state;
      const state = record.state.status === 'declined' ? record.state : await note(hold, payment);
      // Void a declined payment: after a failed 3-D Secure, the browser still has the client secret
      // and could use it to authorise another card on this payment.
      if (state.status === 'declined') await providerOf(providers, hold).void(knownHold(record));
      return state;
    },

    async capture(hold, amount) {
      const record = (await payments.get(hold)) ?? newRecord(hold);
      if (record.isRevoked || record.state.status === 'captured') return record.state;
      // A tip on a reader has raised the amount since the record was made.
      const known = { ...knownHold(record), ...(hold.reader && { amount: hold.amount }) };
      return note(hold, await providerOf(providers, hold).capture(known, amount));
    },

    async release(hold) {
      const attempt = await payments.revoke(hold);
      const wasSent = attempt && !(hold.reader && isNeverSent(attempt));
      const payment = wasSent ? await findToUndo(attempt) : null;
      if (hold.reader) await store.readers.endTurn(hold, hold.reader.id, true);
      if (attempt && payment) return giveBack(knownHold(attempt), payment);
      if (wasSent)
        await payments.watch(hold, Date.now() + (hold.reader ? WATCH_READER_MS : WATCH_MS));
      return (await payments.record(hold, { status: 'released', ...UNTOUCHED })).state;
    },

    watchReader: (hold) => unlessHopeless(() => atReader.watch(hold)),

    async refund(hold, refund) {
      const record = await payments.get(hold);
      assert(record, `payment ${hold.key} was begun`);
      return providerOf(providers, hold).refund(knownHold(record), refund);
    },

    async releaseLateHolds() {
      let released = 0;
      const faults: unknown[] = [];
      for (const record of await payments.watched()) {
        try {
          if (await releaseIfLate(record)) released += 1;
        } catch (fault) {
          // One hold that keeps failing must not stand in the way of the rest. If its owner's keys
          // have ended, that is no fault of the sweep's: it waits for new ones at the back of the queue.
          const hasNoKeys = fault instanceof ProviderFault && fault.kind === 'misconfigured';
          if (hasNoKeys && record.hold.account !== undefined)
            await payments.watch(record.hold, Date.now() + WATCH_MS);
          else faults.push(fault);
        }
      }
      if (faults.length > 0) throw faults[0];
      return released;
    },
  };
}

/** True of the record that an earlier try at the release made. A request would light the reader up. */
function isNeverSent({ state, readerRequest }: PaymentRecord): boolean {
  return state.status === 'released' && readerRequest === undefined;
}

/** Null for a saved card that is gone, or is not this guest's. */
async function cardFor(store: Store, hold: Hold, sent: string): Promise<VerifiedCard | null> {
  const [token = '', verification] = hold.provider === 'square' ? sent.split(' ') : [sent];
  const savedId = savedCardIdIn(token);
  if (savedId === null) return { token, verification };
  const [card, order] = await Promise.all([
    store.savedCards.get(savedId),
    store.orders.existing(hold.orderId),
  ]);
  const isTheirs = card && card.accountId === order.accountId && isSameMerchant(card, hold);
  return isTheirs ? { token: card.token, customer: card.customer, verification } : null;
}

/**
 * Makes provider faults that no retry can fix non-retryable, so that the guest is not kept waiting.
 * `release` still checks afterwards whether a hold was placed.
 */
async function unlessHopeless<Answer>(authorize: () => Promise<Answer>): Promise<Answer> {
  try {
    return await authorize();
  } catch (error) {
    if (
      error instanceof ProviderFault &&
      (error.kind === 'stuck' || error.kind === 'misconfigured')
    )
      throw ApplicationFailure.nonRetryable(error.message, error.kind);
    throw error;
  }
}
