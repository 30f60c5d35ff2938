import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Refusal } from '../../../domain/refusal.js';
import { ApiError, pauseAfterMs, pinFor, randomId } from '../api/client.js';
import { GuestApi, type PlacedOrder, type Purchase } from '../api/guest-api.js';
import { useKept } from '../api/storage.js';
import { questionOf } from '../payments/question.js';

const RETRY_MS = 2_000;
export const AT_READER_MS = 700;
/** During 3-D Secure, polling can be slow: it only detects that the checkout has timed out. */
const WITH_BANK_MS = 15_000;

interface Attempt {
  key: string;
  body: Purchase;
  /** A repeat must come from the same caller, even if they have signed in or out since. */
  token?: string;
}

export interface Checkout {
  isPlacing: boolean;
  refusal: Refusal | null;
  /** The order, while its payment waits for the guest to answer their bank. */
  challenged: PlacedOrder | null;
  /** The order, while a reader waits for its card. */
  atReader: PlacedOrder | null;
  answered: () => void;
  place: (body: Purchase) => void;
  dismiss: () => void;
}

/**
 * An attempt is written down before it is sent, and sent again under its key until the answer is
 * final. So a double tap, a reload or a dropped connection makes one order.
 */
export function useCheckout(
  api: GuestApi,
  name: string,
  onPlaced: (order: PlacedOrder) => void,
  onRefused: (refusal: Refusal) => void,
): Checkout {
  const [attempt, setAttempt] = useKept<Attempt | null>(`checkout.${name}`, null);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const [challenged, setChallenged] = useState<PlacedOrder | null>(null);
  const [atReader, setAtReader] = useState<PlacedOrder | null>(null);
  const [lastAnswered, setLastAnswered] = useState<string>();
  const isBusy = useRef(false);
  // A manager's PIN is never written down with the attempt.
  const approvalPin = useRef<string>(undefined);

  const finish = useEffectEvent(async (outcome: PlacedOrder | ApiError) => {
    approvalPin.current = (await pinFor(outcome)) ?? undefined;
    if (attempt && approvalPin.current !== undefined) {
      setAttempt({ ...attempt, key: randomId() });
      return;
    }
    if (outcome instanceof ApiError) {
      setRefusal(outcome.refusal);
      onRefused(outcome.refusal);
    } else onPlaced(outcome);
    setAttempt(null);
    setChallenged(null);
    setAtReader(null);
    isBusy.current = false;
  });

  useEffect(() => {
    if (!attempt) return;
    const left = new AbortController();
    const waitOn = (order: PlacedOrder): number => {
      const question = questionOf(order);
      setChallenged(question ? order : null);
      setAtReader(order.atReader ? order : null);
      if (order.atReader) return AT_READER_MS;
      return question && question !== lastAnswered ? WITH_BANK_MS : RETRY_MS;
    };
    const send = (): Promise<PlacedOrder> =>
      new GuestApi(api.locationId, attempt.token).checkOut(
        attempt.body,
        attempt.key,
        approvalPin.current,
      );
    void untilFinal(send, left.signal, waitOn).then((outcome) => outcome && finish(outcome));
    return () => left.abort();
  }, [api.locationId, attempt, lastAnswered]);

  return {
    isPlacing: attempt !== null,
    refusal,
    challenged,
    atReader,
    answered: () => challenged && setLastAnswered(questionOf(challenged)),
    place(body) {
      if (attempt || isBusy.current) return;
      isBusy.current = true;
      setRefusal(null);
      setAttempt({ key: randomId(), body, token: api.token });
    },
    dismiss: () => setRefusal(null),
  };
}

/** The server ends every checkout within minutes, so this goes on only while there is no connection. */
async function untilFinal(
  send: () => Promise<PlacedOrder>,
  left: AbortSignal,
  waitOn: (pending: PlacedOrder) => number,
): Promise<PlacedOrder | ApiError | null> {
  const stillWanted = <T>(outcome: T): T | null => (left.aborted ? null : outcome);
  let failures = 0;
  while (!left.aborted) {
    let pauseMs = RETRY_MS;
    try {
      const order = await send();
      if (order.status !== 'PAYMENT_PENDING') return stillWanted(order);
      if (stillWanted(order)) pauseMs = waitOn(order);
    } catch (error) {
      if (error instanceof ApiError && error.isFinal) return stillWanted(error);
      pauseMs = pauseAfterMs(failures++);
    }
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
  return null;
}
