import { useState, type ReactNode } from 'react';
import type { Rebuilt } from '../../../../schemas/reports.js';
import { Action } from '../kit/action.js';
import { withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { counted } from '../words.js';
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
      const found = corrected > 0 ? `corrected ${corrected}` : 'found nothing to correct';
      setWords(
        `Recounted ${counted(done, 'day')}${from === null ? `, and ${found}.` : ' so far…'}`,
      );
    }
  }

  return (
    <div className="actions">
      <Action size="xs" run={rebuild}>
        Recount from the orders
      </Action>
      <span role="status" className="quiet">
        {words || 'Reports read daily sums. Recounting them is safe during service.'}
      </span>
    </div>
  );
}
