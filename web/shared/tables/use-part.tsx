import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { percentOf } from '../../../domain/orders/pricing/price-order.js';
import { isRefused } from '../../../domain/refusal.js';
import { CHECK_LIMITS } from '../../../domain/tables/check.js';
import { pricePart, type AskedPart } from '../../../domain/tables/parts.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { money } from '../format/money.js';
import { Tip } from '../orders/tip.js';
import { AmountInput, amountOf } from '../payments/amount-input.js';
import { Stepper } from '../theme/stepper.js';
import { t } from '../words/translate.js';
import { explain } from '../words/words.js';
import { seatName, seatsOf } from './check-lines.js';
import { ChoiceChips } from './choice-chips.js';
import { DishShares } from './dish-shares.js';

type Way = 'all' | 'evenly' | 'seat' | 'dishes' | 'amount';

export interface PartPicker {
  fields: ReactNode;
  /** What to send beside the way to pay. Null until the choice comes to something that is due. */
  part: (AskedPart & { amount: number; tip: number }) | null;
  /** Readies the form for the next payer. */
  next: () => void;
}

/** Which part of a check one payer takes, and their tip. Nobody has to do a sum. */
export function usePart(check: CheckView): PartPicker {
  const { due, currency, guests, payments } = check;
  const [way, setWay] = useState<Way>('all');
  const [people, setPeople] = useState(() =>
    Math.min(CHECK_LIMITS.sharers, Math.max(1, (guests ?? 2) - payments.length)),
  );
  const [seat, setSeat] = useState<number>();
  const [lines, setLines] = useState<NonNullable<AskedPart['lines']>>([]);
  const [typed, setTyped] = useState('');
  const [tipping, setTipping] = useState<{ tip?: number; tipPercent?: number }>({});
  const [turn, setTurn] = useState(0);

  const seats = seatsOf(check).flatMap((each): [number, string][] => {
    const price = each === undefined ? null : pricePart(check, { seat: each });
    if (each === undefined || !price || isRefused(price)) return [];
    return [[each, `${seatName(each)} · ${money(price.amount, currency)}`]];
  });
  const asked: AskedPart | false = {
    all: {},
    // Rounding up leaves the last person the smallest share, and nothing over.
    evenly: { amount: Math.ceil(due / people) },
    seat: seat !== undefined && { seat },
    dishes: lines.length > 0 && { lines },
    amount: { amount: amountOf(typed, currency) },
  }[way];
  const priced = asked && pricePart(check, asked);
  const amount = !priced || isRefused(priced) ? 0 : priced.amount;
  const tip = tipping.tip ?? percentOf(amount, tipping.tipPercent ?? 0);
  const ways: [Way, string][] = [
    ['all', t('All of it')],
    ['evenly', t('Evenly')],
    ['seat', t('By seat')],
    ['dishes', t('By dish')],
    ['amount', t('By amount')],
  ];

  return {
    part: amount > 0 && amount <= due ? { ...asked, amount, tip } : null,
    next() {
      setPeople(way === 'evenly' ? Math.max(1, people - 1) : people);
      setSeat(undefined);
      setLines([]);
      setTyped('');
      setTipping({});
      setTurn(turn + 1);
    },
    fields: (
      <>
        <ChoiceChips
          label={t('How much')}
          choices={ways.filter(([each]) => each !== 'seat' || way === 'seat' || seats.length > 0)}
          value={way}
          onChange={setWay}
        />
        {way === 'evenly' && (
          <Group justify="space-between">
            {t('People still to pay')}
            <Stepper
              name={t('person')}
              value={people}
              min={1}
              max={CHECK_LIMITS.sharers}
              onChange={setPeople}
            />
          </Group>
        )}
        {way === 'seat' && seats.length > 0 && (
          <ChoiceChips label={t('Whose')} choices={seats} value={seat} onChange={setSeat} />
        )}
        {way === 'seat' &&
          check.lines.some((line) => !line.seat && line.paidQuantity < line.quantity) && (
            <p className="quiet">{t('Dishes for the table are on no seat. Share them by dish.')}</p>
          )}
        {way === 'dishes' && <DishShares check={check} value={lines} onChange={setLines} />}
        {way === 'amount' && (
          <AmountInput
            label={t('Amount')}
            currency={currency}
            value={typed}
            error={amount > due && t('That is more than is left to pay.')}
            onChange={setTyped}
          />
        )}
        {isRefused(priced) && <p className="notice">{explain(priced.refusal)}</p>}
        <Tip
          key={turn}
          cart={{ basket: { tip }, tipPercent: tipping.tipPercent, change: setTipping }}
          currency={currency}
        />
      </>
    ),
  };
}
