import type { ReactNode } from 'react';
import { ApiError } from '../api/client.js';
import { explain, words } from '../words/words.js';

export function Failure({ error }: { error: Error | null }): ReactNode {
  return (
    error && (
      <p role="alert" className="notice">
        {error instanceof ApiError ? explain(error.refusal) : words.refusals.other}
      </p>
    )
  );
}
