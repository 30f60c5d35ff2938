import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { Location } from '../../../domain/locations/location.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { Kept, useKept } from '../../shared/api/storage.js';
import { useNow } from '../../shared/format/time.js';
import { ConnectionBanner } from '../../shared/staff/connection-banner.js';
import { usePass } from '../../shared/staff/use-pass.js';
import { t } from '../../shared/words/translate.js';
import { cardsOf, EXPO, isToCook } from './tickets/cards.js';
import { Expo } from './expo.js';
import { Header } from './header.js';
import type { Screen } from './screen.js';
import { StationView } from './station-view.js';
import { useChime, useStayAwake } from './tablet.js';

const SEEN_KEPT = 500;

interface Props {
  api: StaffApi;
  place: PublicLocation;
  onRevoked: () => void;
}

export function Kitchen({ api, place, onRevoked }: Props): ReactNode {
  useStayAwake();
  const pass = usePass(api, 'kitchen', onRevoked);
  const location = useLocation(api);
  const now = useNow(1000) + pass.clockOffset;
  const [chosenView, setView] = useKept(
    `view.${place.id}`,
    new URLSearchParams(window.location.search).get('station'),
  );
  const [seen, setSeen] = useKept<string[]>(`seen.${place.id}`, []);

  const stations = location?.stations ?? [];
  const view =
    chosenView === EXPO || stations.some(({ id }) => id === chosenView) ? chosenView : null;
  const station = view ?? stations[0]?.id ?? EXPO;
  const cards = useMemo(() => pass.orders.flatMap(cardsOf), [pass.orders]);
  // A ticket whose station has been removed goes to the first, so that someone sees it.
  const cardsAt = (id: string): typeof cards =>
    cards.filter(
      ({ ticket }) =>
        id === EXPO ||
        (stations.some((each) => each.id === ticket.station) ? ticket.station : stations[0]?.id) ===
          id,
    );
  const hasSound = useChime(
    cardsAt(station).flatMap((card) =>
      [card.state === 'held' || card.state === 'cancelled' ? [] : card.key, card.news ?? []].flat(),
    ),
    station,
  );

  if (!location) {
    return (
      <main>
        <ConnectionBanner pass={pass} />
        <p className="empty">{t('Loading the kitchen…')}</p>
      </main>
    );
  }
  const screen: Screen = {
    api,
    pass,
    location,
    now,
    isSeen: (news) => news === null || seen.includes(news),
    markSeen: (news) => news !== null && setSeen([...seen, news].slice(-SEEN_KEPT)),
  };
  const countAt = (id: string): number => cardsAt(id).filter(isToCook).length;

  return (
    <div className="kitchen" data-offline={pass.status === 'offline' || undefined}>
      <Header
        screen={screen}
        view={station}
        onView={setView}
        countAt={countAt}
        cards={cardsAt(station)}
        isTestMode={place.isTestMode}
        hasSound={hasSound}
        onUnpaired={onRevoked}
      />
      <ConnectionBanner pass={pass} />
      {station === EXPO ? (
        <Expo screen={screen} cards={cards} />
      ) : (
        <StationView key={station} screen={screen} cards={cardsAt(station)} />
      )}
    </div>
  );
}

function useLocation(api: StaffApi): Location | undefined {
  const kept = new Kept<Location | undefined>(`location.${api.locationId}`, undefined);
  const queryFn = async (): Promise<Location> => {
    const location = await api.location();
    kept.write(location);
    return location;
  };
  return useQuery({
    queryKey: ['location'],
    queryFn,
    initialData: () => kept.read(),
    refetchInterval: 30_000,
  }).data;
}
