import type { ReactNode } from 'react';
import { ApiError } from '../api/client.js';
import { CardError } from '../payments/back-end.js';
import { explain } from '../words/words.js';
import { t } from '../words/translate.js';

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
  return error instanceof CardError
    ? error.message
    : t('That did not work, and nothing was charged. Check your details, and try again.');
}
