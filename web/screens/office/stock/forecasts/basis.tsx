import type { ReactNode } from 'react';
import type { BasisView } from '../../../../../api/routes/stock/forecasts.js';
import { t } from '../../../../shared/words/translate.js';
import { dayText } from './days.js';

export function Basis({ daysOfHistory, lastDay, notes }: BasisView): ReactNode {
  return (
    <>
      {notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
      {lastDay && (
        <p className="quiet">
          {t('Trading days to go by: {daysOfHistory}, up to {lastDay}.', {
            daysOfHistory,
            lastDay: dayText(lastDay),
          })}
        </p>
      )}
    </>
  );
}
