import { Button } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import { whereTo } from '../../shared/staff/words.js';
import { t } from '../../shared/words/translate.js';
import type { Floor } from './use-floor.js';

const BUZZ_MS = [200, 100, 200];

/** What the kitchen needs a waiter for. It stays in view on every page, and buzzes the phone. Its strip is always there, so that a call moves nothing under a thumb. */
export function Calls({ floor, onlyMine }: { floor: Floor; onlyMine: boolean }): ReactNode {
  const { till, rounds, checks, me } = floor;
  const isMine = ({ round }: OrderView): boolean =>
    (checks?.find(({ id }) => id === round?.check)?.waiter ?? me) === me;
  const calls = rounds.filter(
    (round) =>
      (round.status === 'READY_FOR_PICKUP' || round.shortage) && (!onlyMine || isMine(round)),
  );
  const known = useRef<string[]>([]);
  useEffect(() => {
    const ids = calls.map(({ id }) => id);
    // An iPhone has no way to vibrate, and no browser does before the first tap.
    const canBuzz = 'vibrate' in navigator && navigator.userActivation.hasBeenActive;
    if (canBuzz && ids.some((id) => !known.current.includes(id))) navigator.vibrate(BUZZ_MS);
    known.current = ids;
  });

  return (
    <ul className="calls" aria-live="polite" aria-label={t('From the kitchen')}>
      {calls.length === 0 && <li className="quiet">{t('No food is waiting.')}</li>}
      {calls.map((round) => {
        const short = round.lines.filter(({ id }) =>
          round.shortage?.lines.some((line) => line.id === id),
        );
        const dishes = (short.length > 0 ? short : round.lines)
          .map(({ quantity, name }) => `${quantity} ${name}`)
          .join(', ');
        const place = whereTo(round);
        return (
          <li key={round.id} data-state={round.shortage ? 'short' : 'ready'}>
            <div>
              <b>{t(round.shortage ? '{place}: this has run out' : '{place}: ready', { place })}</b>
              <span>{dishes}</span>
            </div>
            {!round.shortage && (
              <Button
                size="md"
                flex="none"
                color="#166534"
                aria-label={t('Served: {place}, {dishes}', { place, dishes })}
                onClick={() => till.pass.tap(round, 'hand_over')}
              >
                {t('Served')}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
