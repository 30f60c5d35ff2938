import type { ReactNode } from 'react';
import type { IngredientView } from '../../../../schemas/stock.js';
import { worthOf } from '../../../../domain/stock/ingredient.js';
import { BULK } from '../../../shared/format/quantity.js';
import { useOffice } from '../kit/office.js';
import { Tag } from '../kit/table.js';

export function LevelTag({ of: { isLow, available, batch } }: { of: IngredientView }): ReactNode {
  return (
    <>
      {batch && <Tag>Prepared</Tag>}{' '}
      {available <= 0 ? <Tag tone="bad">Out</Tag> : isLow && <Tag tone="warning">Low</Tag>}
    </>
  );
}

export function UnitCost({ of: { cost, unit } }: { of: IngredientView }): ReactNode {
  const { money } = useOffice();
  const { measure, size } = BULK[unit];
  const price = worthOf(size, cost);
  if (price === null) return 'Not known';
  return `${money(price)} ${unit === 'each' ? 'each' : `/ ${measure}`}`;
}
