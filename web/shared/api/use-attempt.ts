import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';

export interface Attempt {
  send: () => void;
  isPending: boolean;
  error: Error | null;
}

/** Allows one change at a time, including any bank check that precedes the request. */
export function useAttempt<Answer>(
  change: () => Promise<Answer>,
  onDone?: (answer: Answer) => void,
): Attempt {
  const isBusy = useRef(false);
  const { mutate, isPending, error } = useMutation({
    mutationFn: change,
    onSuccess: (answer) => onDone?.(answer),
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
  };
}
