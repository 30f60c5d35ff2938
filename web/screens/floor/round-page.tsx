import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { sum } from '../../../domain/money.js';
import { CHECK_LIMITS } from '../../../domain/tables/check.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { CartLines } from '../../shared/orders/cart-lines.js';
import { seatName, titleOf } from '../../shared/tables/check-lines.js';
import { ChoiceChips } from '../../shared/tables/choice-chips.js';
import { useRound, type Place } from '../../shared/tables/use-round.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { DishGrid } from '../../shared/till/dish-grid.js';
import { useTillAdding } from '../../shared/till/use-till-adding.js';
import { t } from '../../shared/words/translate.js';
import type { Floor } from './use-floor.js';
import type { WaiterApi } from './waiter-api.js';

const COURSES = [1, 2, 3];

export interface CheckProps {
  floor: Floor;
  check: CheckView;
  api: WaiterApi;
}

/** Every seat of the party, and any that a dish is on. */
export function seatChoices({ guests, lines }: CheckView): [number | undefined, string][] {
  const most = Math.max(guests ?? 1, ...lines.map(({ seat = 0 }) => seat));
  const seats = Array.from({ length: Math.min(most, CHECK_LIMITS.seats) }, (_, index) => index + 1);
  return [[undefined, t('Table')], ...seats.map((seat): [number, string] => [seat, `${seat}`])];
}

/** Each tap on a dish adds it for the seat and course that are chosen. */
export function RoundPage({
  floor,
  check,
  api,
  onBack,
}: CheckProps & { onBack: () => void }): ReactNode {
  const { api: shop, menu } = floor.till;
  const [place, setPlace] = useState<Place>({});
  const [isReviewing, setReviewing] = useState(false);
  const round = useRound(api, `rounds.${check.location}`, (changed) => {
    floor.note(changed);
    onBack();
  });
  const { lines, sending } = round;
  const adding = useTillAdding(menu, (line) => round.add(place, line));
  const count = sum(lines.map(({ quantity }) => quantity));
  const places = [
    ...new Map(lines.map(({ seat, course }) => [`${course ?? 0}-${seat ?? 0}`, { seat, course }])),
  ].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  const send = (
    <Button
      size="lg"
      flex={1}
      disabled={count === 0}
      loading={sending.isPending}
      onClick={sending.send}
    >
      {t('Send {count}', { count })}
    </Button>
  );

  return (
    <main className="round-page">
      <div className="page-head">
        <Button size="md" px="sm" variant="default" onClick={onBack}>
          {t('Back')}
        </Button>
        <h2>{titleOf(check)}</h2>
      </div>
      <div className="places" inert={sending.isPending}>
        <ChoiceChips
          label={t('Seat')}
          choices={seatChoices(check)}
          value={place.seat}
          onChange={(seat) => setPlace({ ...place, seat })}
        />
        <ChoiceChips
          label={t('Course')}
          choices={[
            [undefined, t('Now')],
            ...COURSES.map((course): [number, string] => [course, `${course}`]),
          ]}
          value={place.course}
          onChange={(course) => setPlace({ ...place, course })}
        />
      </div>
      <div className="round-body">
        <DishGrid api={shop} menu={menu} adding={adding} isLocked={sending.isPending} isOnPhone />
      </div>
      <div className="page-foot">
        {!isReviewing && <Failure error={sending.error} />}
        <Button
          size="lg"
          variant="default"
          disabled={count === 0 || sending.isPending}
          onClick={() => setReviewing(true)}
        >
          {t('Read back')}
        </Button>
        {send}
      </div>
      {adding.sheet}
      {isReviewing && (
        <Sheet
          title={titleOf(check)}
          isLocked={sending.isPending}
          onClose={() => setReviewing(false)}
        >
          {places.map(([key, each]) => (
            <section key={key} className="seat" inert={sending.isPending}>
              <h3>
                {each.course ? t('Course {course}', { course: each.course }) : t('Now')} ·{' '}
                {seatName(each.seat)}
              </h3>
              <CartLines
                menu={menu}
                lines={round.at(each)}
                onChange={(next) => round.set(each, next)}
              />
            </section>
          ))}
          <div className="sheet-foot">
            <Failure error={sending.error} />
            {send}
          </div>
        </Sheet>
      )}
    </main>
  );
}
