import type { ReactNode } from 'react';
import {
  placeInCycle,
  planOn,
  type DayPlan,
  type MenuCycle,
} from '../../../../../domain/menu/cycle.js';
import type { Menu } from '../../../../../domain/menu/menu.js';
import { ApiError, exchange } from '../../../../shared/api/client.js';
import { dayInWords, daysAfter } from '../../../../shared/format/time.js';
import { t } from '../../../../shared/words/translate.js';
import { useToday } from '../../books/days.js';
import { Action } from '../../kit/action.js';
import { CheckField, ChoiceField, named, NumberField, TextField } from '../../kit/fields.js';
import { Form } from '../../kit/form.js';
import { ListField, Row } from '../../kit/groups.js';
import { useOffice } from '../../kit/office.js';
import { Sheet } from '../../kit/page.js';
import { byName } from '../use-menu.js';

interface PlannedDish {
  item: string;
  quantity?: number;
}

const NO_CYCLE: MenuCycle = { startsOn: '', days: [], portions: [], exceptions: [] };
const EXCEPTIONS_KEPT_DAYS = 60;

export function rowsOf({ items, portions }: DayPlan): PlannedDish[] {
  return items.map((item) => ({
    item,
    quantity: portions.find((each) => each.item === item)?.quantity,
  }));
}

/** Changes the cycle as it is now, so that a colleague's change to another day stays. */
function useCycleChange(): (change: (cycle: MenuCycle) => MenuCycle) => Promise<unknown> {
  const { resolve, token, call } = useOffice();
  return async (change) => {
    const read = await exchange<MenuCycle>('GET', resolve('menu/cycle'), { token }).catch(
      (error: unknown) => {
        if (error instanceof ApiError && error.status === 404) return null;
        throw error;
      },
    );
    // Not translated: an HTTP header.
    const ifRevision = read?.headers.get('Revision') ?? 'none';
    return call('PUT', 'menu/cycle', { body: change(read?.answer ?? NO_CYCLE), ifRevision });
  };
}

export function ShapeSheet({
  cycle,
  monday,
  onClose,
}: {
  cycle: MenuCycle | null;
  monday: string;
  onClose: () => void;
}): ReactNode {
  const save = useCycleChange();
  return (
    <Sheet
      title={t('Length and start')}
      about={t('A shorter cycle loses its last days.')}
      onClose={onClose}
    >
      <Form
        initial={{ startsOn: cycle?.startsOn ?? monday, count: cycle?.days.length ?? 7 }}
        submit={({ startsOn, count }) =>
          save((before) => {
            const places = Array.from({ length: Math.min(count, 367) }, (_, place) => place);
            const [days, portions] = [
              places.map((at) => before.days[at] ?? []),
              places.map((at) => before.portions[at] ?? []),
            ];
            return { ...before, startsOn, days, portions };
          }).then(onClose)
        }
      >
        <Row>
          <TextField name="startsOn" label={t('Its first day')} type="date" />
          <NumberField name="count" label={t('It repeats after so many days')} />
        </Row>
      </Form>
    </Sheet>
  );
}

export function DaySheet({
  cycle,
  menu,
  day,
  onClose,
}: {
  cycle: MenuCycle;
  menu: Menu;
  day: string;
  onClose: () => void;
}): ReactNode {
  const save = useCycleChange();
  const oldest = daysAfter(useToday(), -EXCEPTIONS_KEPT_DAYS);
  const isException = cycle.exceptions.some((each) => each.day === day);
  const isInCycle = placeInCycle(cycle, day) !== null;
  const without = (before: MenuCycle): MenuCycle => ({
    ...before,
    exceptions: before.exceptions.filter((each) => each.day !== day),
  });

  function withDay(before: MenuCycle, rows: PlannedDish[], isOnce: boolean): MenuCycle {
    const items = [...new Set(rows.map(({ item }) => item))];
    const portions = rows.flatMap(({ item, quantity }) =>
      quantity === undefined ? [] : { item, quantity },
    );
    const { days, exceptions } = without(before);
    const place = placeInCycle(before, day);
    if (isOnce || place === null)
      return {
        ...before,
        exceptions: [...exceptions.filter((each) => each.day >= oldest), { day, items, portions }],
      };
    return {
      ...before,
      exceptions,
      days: days.with(place, items),
      portions: days.map((_, at) => (at === place ? portions : (before.portions[at] ?? []))),
    };
  }

  return (
    <Sheet
      title={dayInWords(day)}
      about={t('Orders that are placed already stay as they are.')}
      onClose={onClose}
    >
      <Form
        initial={{
          rows: rowsOf(planOn(cycle, day)).filter(({ item }) => menu.entries.dish.has(item)),
          isOnce: isException || !isInCycle,
        }}
        submit={({ rows, isOnce }) => save((before) => withDay(before, rows, isOnce)).then(onClose)}
        beside={
          isException && (
            <Action run={() => save(without)} onDone={onClose}>
              {t('Back to the cycle')}
            </Action>
          )
        }
      >
        <ListField name="rows" noun={t('dish')} blank={() => ({ item: '' })}>
          {(at) => (
            <Row>
              <ChoiceField
                name={`${at}.item`}
                label={t('Dish')}
                options={named(byName(menu.entries.dish))}
              />
              <NumberField
                name={`${at}.quantity`}
                label={t('Planned portions')}
                placeholder={t('No limit')}
                optional="absent"
              />
            </Row>
          )}
        </ListField>
        <CheckField
          name="isOnce"
          label={t('Only on this date')}
          description={t('Otherwise, each time that this day of the cycle comes round.')}
          disabled={!isInCycle}
        />
      </Form>
    </Sheet>
  );
}
