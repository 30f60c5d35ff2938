import type { ReactNode } from 'react';
import type { LivePass } from './use-pass.js';

export function ConnectionBanner({ pass }: { pass: LivePass }): ReactNode {
  const waiting = pass.taps.length;
  if (pass.status === 'offline' || pass.status === 'revoked') {
    return (
      <p className="banner" role="alert">
        OFFLINE. New orders are not arriving.
        {waiting > 0 &&
          ` ${waiting} ${waiting === 1 ? 'tap is' : 'taps are'} saved, and will be sent.`}
      </p>
    );
  }
  return (
    pass.complaint !== null && (
      <p className="banner" role="alert">
        {pass.complaint}{' '}
        <button type="button" className="tag" onClick={() => pass.complain(null)}>
          OK
        </button>
      </p>
    )
  );
}
