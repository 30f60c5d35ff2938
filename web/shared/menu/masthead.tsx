import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { t } from '../words/translate.js';

interface Props {
  location: PublicLocation;
  isOffline: boolean;
  /** Beside the test-mode tag. */
  subtitle?: string;
  children?: ReactNode;
}

export function Masthead({ location, isOffline, subtitle, children }: Props): ReactNode {
  return (
    <header className="masthead">
      <div>
        <div>
          <h1>{location.name}</h1>
          {subtitle} {location.isTestMode && <span className="tag warning">{t('Test mode')}</span>}
        </div>
        {children}
      </div>
      {isOffline && (
        <p className="banner" role="alert">
          {t('No connection. What you see may be out of date.')}
        </p>
      )}
    </header>
  );
}
