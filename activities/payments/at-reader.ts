import { setTimeout as delay } from 'node:timers/promises';
import { assert } from '../../domain/assert.js';
import { stateOf, type Hold, type ProviderPayment } from '../../domain/payments/payments.js';
import type { ReaderOutcome } from '../../domain/payments/readers.js';
import { SECOND } from '../../domain/time.js';
import {
  ProviderFault,
  type ReaderHold,
  type ReaderNews,
} from '../../providers/payments/provider.js';
import { providerOf } from '../../providers/payments/providers.js';
import { knownHold, newRecord, type PaymentRecord } from '../../store/payments/payments.js';
import type { Dependencies } from '../dependencies.js';

/** Watching within one activity keeps the workflow's history short. */
const WATCH_FOR_MS = 4 * SECOND;
const LOOK_EVERY_MS = 700;

export interface ReaderMoves {
  /** Takes the reader's turn, puts the payment on it, and watches it for a few seconds. */
  watch: (hold: Hold) => Promise<ReaderOutcome | 'waiting'>;
  /** Clears the reader, and gives the payment that is left to void or refund. */
  withdraw: (record: PaymentRecord) => Promise<ProviderPayment | null>;
}

export function movesAtReader({ store, providers }: Dependencies): ReaderMoves {
  const { payments, readers } = store;

  /**
   * A request whose answer was lost is made again under its key, which gives the same one. One that
   * was refused is never made again: it could reach the reader during another payment's turn.
   */
  async function requestOf(record: PaymentRecord): Promise<string | null> {
    if (record.readerRequest !== undefined) return record.readerRequest;
    const { hold } = record;
    try {
      const id = await providerOf(providers, hold).readers.request(readerHold(record));
      return await payments.noteReaderRequest(hold, id);
    } catch (error) {
      if (error instanceof ProviderFault && error.kind === 'misconfigured')
        await payments.noteReaderRequest(hold, null);
      throw error;
    }
  }

  /** The release does the rest. This undoes what a look did while the release was under way. */
  async function standBack(record: PaymentRecord, readerId: string): Promise<ReaderNews> {
    const { hold, readerRequest, state } = record;
    if (readerRequest)
      await providerOf(providers, hold).readers.withdraw(readerHold(record), readerRequest);
    if (state.status === 'released') await readers.endTurn(hold, readerId, true);
    return { failure: 'cancelled' };
  }

  async function look(hold: Hold, readerId: string): Promise<ReaderNews> {
    let record = await payments.get(hold);
    if (!record) {
      if (!(await readers.takeTurn(hold, readerId)))
        return (await readers.get(hold.locationId, readerId))
          ? 'waiting'
          : { failure: 'unreachable' };
      record = (await payments.begin(hold)) ?? newRecord(hold);
    }
    if (record.isRevoked) return standBack(record, readerId);
    const requestId = await requestOf(record);
    return requestId === null
      ? { failure: 'unreachable' }
      : providerOf(providers, hold).readers.watch(readerHold(record), requestId);
  }

  return {
    async watch(hold) {
      assert(hold.reader, `payment ${hold.key} names a reader`);
      const until = Date.now() + WATCH_FOR_MS;
      let news = await look(hold, hold.reader.id);
      while (news === 'waiting' && Date.now() < until) {
        await delay(LOOK_EVERY_MS);
        news = await look(hold, hold.reader.id);
      }
      // After a failure the turn lasts until the release has cleared the reader.
      if (news === 'waiting' || 'failure' in news) return news;

      await readers.endTurn(hold, hold.reader.id, false);
      const { state } = await payments.record(hold, stateOf(news.payment), news.payment);
      return state.status === 'released'
        ? { failure: 'cancelled' }
        : { state, tip: Math.max(0, news.payment.amount - hold.amount) };
    },

    async withdraw(record) {
      const hold = readerHold(record);
      const provider = providerOf(providers, hold);
      if (record.reference !== null) return provider.find(hold);
      const requestId = await requestOf(record);
      return requestId === null ? null : provider.readers.withdraw(hold, requestId);
    },
  };
}

function readerHold(record: PaymentRecord): ReaderHold {
  const { reader, key } = record.hold;
  assert(reader, `payment ${key} names a reader`);
  return { ...knownHold(record), reader };
}
