import type { ReactNode } from 'react';
import { ApiError } from '../api/client.js';
import { CardError } from '../payments/back-end.js';
import { explain, words } from '../words/words.js';

export function Failure({ error }: { error: Error | null }): ReactNode {
  return (
    error && (
      <p role="alert" className="notice">
        {messageOf(error)}
      </p>
    )
  );
}

function messageOf(error: Error): string {
  if (error instanceof ApiError) return explain(error.refusal);
  return error instanceof CardError ? error.message : words.refusals.other;
}
