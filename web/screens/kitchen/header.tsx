import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasPrinter } from '../../../domain/locations/location.js';
import { timeIn } from '../../shared/format/time.js';
import { RushButton } from '../../shared/staff/rush-dialog.js';
import { UnpairButton } from '../../shared/staff/unpair-button.js';
import { t } from '../../shared/words/translate.js';
import { EXPO, type Card } from './tickets/cards.js';
import { EightySixButton } from './eighty-six.js';
import { RecallButton } from './recall.js';
import type { Screen } from './screen.js';

interface Props {
  screen: Screen;
  view: string;
  onView: (view: string) => void;
  countAt: (station: string) => number;
  cards: Card[];
  isTestMode: boolean;
  hasSound: boolean;
  onUnpaired: () => void;
}

export function Header({
  screen,
  view,
  onView,
  countAt,
  cards,
  isTestMode,
  hasSound,
  onUnpaired,
}: Props): ReactNode {
  const { api, location, now } = screen;
  const { data: printers } = useQuery({
    queryKey: ['printers'],
    queryFn: () => api.printers(),
    enabled: location.stations.some(hasPrinter),
    refetchInterval: 30_000,
  });

  return (
    <header>
      <div className="bar">
        <h1>{location.name}</h1>
        <nav aria-label={t('Stations')}>
          {[...location.stations, { id: EXPO, name: t('Expo') }].map(({ id, name }) => (
            <button key={id} type="button" aria-pressed={id === view} onClick={() => onView(id)}>
              {name}
              {id !== EXPO && countAt(id) > 0 && <span className="count">{countAt(id)}</span>}
            </button>
          ))}
        </nav>
        <RecallButton screen={screen} cards={cards} />
        <EightySixButton api={api} timeZone={location.timeZone} />
        <RushButton api={api} timeZone={location.timeZone} />
        <UnpairButton api={api} onUnpaired={onUnpaired} />
        <div className="corner">
          <time>{timeIn(location.timeZone, now)}</time>
          {isTestMode && <span className="tag warning">{t('Test mode')}</span>}
          {!hasSound && <span className="tag">{t('Tap for sound')}</span>}
        </div>
      </div>
      {printers?.items.map(
        ({ station, fault }) =>
          fault && (
            <p key={station} className="banner" role="alert">
              {location.stations.find(({ id }) => id === station)?.name}: {fault}
            </p>
          ),
      )}
    </header>
  );
}
