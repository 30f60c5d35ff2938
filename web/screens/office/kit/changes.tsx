import type { ReactNode } from 'react';
import { changesIn } from '../../../../domain/staff/changes-in-words.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from './office.js';

/** Old and new, field by field. More than `shown` are folded away. */
export function Changes({
  of,
  shown = 3,
}: {
  of: { before: unknown; after: unknown };
  shown?: number;
}): ReactNode {
  const lines = changesIn(of, useOffice().money, t).map(({ field, before, after }, index) => (
    <p key={index} data-changed-field>
      <span className="quiet">{field}:</span> {before !== null && `${before} → `}
      {after ?? t('none')}
    </p>
  ));
  return lines.length <= shown ? (
    <div>{lines}</div>
  ) : (
    <details>
      <summary>
        {t('{count, plural, one {{count} value} other {{count} values}}', { count: lines.length })}
      </summary>
      {lines}
    </details>
  );
}
