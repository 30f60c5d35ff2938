import type { ReactNode } from 'react';
import type { BasisView } from '../../../../../api/routes/stock/forecasts.js';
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
          Trading days to go by: {daysOfHistory}, up to {dayText(lastDay)}.
        </p>
      )}
    </>
  );
}
