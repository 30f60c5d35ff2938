import type { ReactNode } from 'react';
import { t } from '../words/translate.js';
import type { LivePass } from './use-pass.js';

export function ConnectionBanner({ pass }: { pass: LivePass }): ReactNode {
  const waiting = pass.taps.length;
  if (pass.status === 'offline' || pass.status === 'revoked') {
    return (
      <p className="banner" role="alert">
        {t('OFFLINE. New orders are not arriving.')}
        {waiting > 0 &&
          ` ${t('{count, plural, one {{count} tap is saved, and will be sent.} other {{count} taps are saved, and will be sent.}}', { count: waiting })}`}
      </p>
    );
  }
  return (
    pass.complaint !== null && (
      <p className="banner" role="alert">
        {pass.complaint}{' '}
        <button type="button" className="tag" onClick={() => pass.complain(null)}>
          {t('OK')}
        </button>
      </p>
    )
  );
}
