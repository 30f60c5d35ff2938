import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import type { Refusal } from '../../domain/refusal.js';
import { ApiError, randomId } from './client.js';

export interface Attempt {
  send: () => void;
  isPending: boolean;
  error: Error | null;
  /** It may have worked. The next `send` repeats it. */
  isUnanswered: boolean;
}

/** A request that got no answer is repeated as it was, under its key, before anything else is sent. */
export function useAttempt<Body, Answer>(
  prepare: () => Body | Promise<Body>,
  request: (body: Body, key: string) => Promise<Answer>,
  on: { onDone?: (answer: Answer) => void; onRefused?: (refusal: Refusal) => void } = {},
): Attempt {
  const unanswered = useRef<{ key: string; body: Body } | null>(null);
  const isBusy = useRef(false);
  const { mutate, isPending, error } = useMutation({
    async mutationFn() {
      unanswered.current ??= { key: randomId(), body: await prepare() };
      return request(unanswered.current.body, unanswered.current.key);
    },
    onSuccess(answer) {
      unanswered.current = null;
      on.onDone?.(answer);
    },
    onError(failure) {
      if (!(failure instanceof ApiError && failure.isFinal)) return;
      unanswered.current = null;
      on.onRefused?.(failure.refusal);
    },
    onSettled() {
      isBusy.current = false;
    },
  });

  return {
    send() {
      if (!isBusy.current) mutate();
      isBusy.current = true;
    },
    isPending,
    error,
    isUnanswered: error instanceof ApiError && !error.isFinal,
  };
}
