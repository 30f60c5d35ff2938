import { useState, type ReactNode } from 'react';
import type { Rebuilt } from '../../../../schemas/reports.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import type { Days } from './days.js';

export function Rebuild({ days }: { days: Days }): ReactNode {
  const { call } = useOffice();
  const [words, setWords] = useState('');

  async function rebuild(): Promise<void> {
    let [done, corrected] = [0, 0];
    for (let from: string | null = days.from; from !== null;) {
      const part: Rebuilt = await call('POST', withQuery('reports/rebuild', { from, to: days.to }));
      done += part.days;
      corrected += part.corrected.length;
      from = part.next;
      setWords(
        t(
          from === null
            ? 'Recounted {days, plural, one {# day} other {# days}}, and {corrected, plural, =0 {found nothing to correct} other {corrected {corrected}}}.'
            : 'Recounted {days, plural, one {# day} other {# days}} so far…',
          { days: done, corrected },
        ),
      );
    }
  }

  return (
    <div className="actions">
      <Action size="xs" run={rebuild}>
        {t('Recount from the orders')}
      </Action>
      <span role="status" className="quiet">
        {words || t('Reports read daily sums. Recounting them is safe during service.')}
      </span>
    </div>
  );
}
