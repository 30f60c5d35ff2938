import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { words } from '../words/words.js';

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
          {subtitle} {location.isTestMode && <span className="tag warning">{words.testMode}</span>}
        </div>
        {children}
      </div>
      {isOffline && (
        <p className="banner" role="alert">
          {words.offline}
        </p>
      )}
    </header>
  );
}
