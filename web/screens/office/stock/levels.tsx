import type { ReactNode } from 'react';
import type { IngredientView } from '../../../../schemas/stock.js';
import { worthOf } from '../../../../domain/stock/ingredient.js';
import { BULK } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Tag } from '../kit/table.js';

export function LevelTag({ of: { isLow, available, batch } }: { of: IngredientView }): ReactNode {
  return (
    <>
      {batch && <Tag>{t('Prepared')}</Tag>}{' '}
      {available <= 0 ? (
        <Tag tone="bad">{t('Out')}</Tag>
      ) : (
        isLow && <Tag tone="warning">{t('Low')}</Tag>
      )}
    </>
  );
}

export function UnitCost({ of: { cost, unit } }: { of: IngredientView }): ReactNode {
  const { money } = useOffice();
  const { measure, size } = BULK[unit];
  const price = worthOf(size, cost);
  if (price === null) return t('Not known');
  return unit === 'each'
    ? t('{price} each', { price: money(price) })
    : `${money(price)} / ${measure}`;
}
