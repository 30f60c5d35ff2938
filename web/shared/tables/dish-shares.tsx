import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { CHECK_LIMITS } from '../../../domain/tables/check.js';
import type { AskedPart } from '../../../domain/tables/parts.js';
import type { CheckLineView, CheckView } from '../../../domain/tables/view.js';
import { money } from '../format/money.js';
import { Stepper } from '../theme/stepper.js';
import { t } from '../words/translate.js';
import { seatName } from './check-lines.js';

type Shares = NonNullable<AskedPart['lines']>;

const SHARERS = Array.from({ length: CHECK_LIMITS.sharers }, (_, index) => index + 1);

interface Props {
  check: CheckView;
  value: Shares;
  onChange: (shares: Shares) => void;
}

/** Picks unpaid dishes, each alone or as one share of so many. */
export function DishShares({ check, value, onChange }: Props): ReactNode {
  const set = (share: Required<Shares[number]>): void =>
    onChange([
      ...value.filter(({ id }) => id !== share.id),
      ...(share.quantity > 0 ? [share] : []),
    ]);
  return (
    <ul className="lines">
      {check.lines
        .filter(({ paidQuantity, quantity }) => paidQuantity < quantity)
        .map((line) => {
          const { id, name, seat, totalWithFees } = line;
          const { quantity = 0, sharedBy = sharersSoFar(line) } =
            value.find((share) => share.id === id) ?? {};
          return (
            <li key={id}>
              <div>
                <b>
                  {line.quantity} × {name}
                </b>
                <span className="quiet">
                  {seatName(seat)} · {money(totalWithFees, check.currency)}
                </span>
                {quantity > 0 && (
                  <NativeSelect
                    size="md"
                    aria-label={t('Who shares {name}', { name })}
                    data={SHARERS.map((count) => ({
                      value: `${count}`,
                      label: count === 1 ? t('Not shared') : t('Shared by {count}', { count }),
                    }))}
                    value={`${sharedBy}`}
                    onChange={({ target }) => set({ id, quantity, sharedBy: Number(target.value) })}
                  />
                )}
              </div>
              <Stepper
                name={name}
                value={quantity}
                max={line.quantity}
                onChange={(count) => set({ id, quantity: count, sharedBy })}
              />
            </li>
          );
        })}
    </ul>
  );
}

/** If a third of a bottle is paid, the next payer most likely has a third too. */
function sharersSoFar({ paidQuantity }: CheckLineView): number {
  const isWhole = (shares: number): boolean => Math.abs(shares - Math.round(shares)) < 1e-6;
  return SHARERS.find((count) => isWhole(paidQuantity * count)) ?? 1;
}
