import { Button } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import { sum } from '../../../domain/money.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { money } from '../../shared/format/money.js';
import { subtotalOf } from '../../shared/menu/lines.js';
import { MenuBrowser } from '../../shared/menu/menu-browser.js';
import { useAdding } from '../../shared/menu/use-adding.js';
import { useFilter } from '../../shared/menu/use-filter.js';
import { useMenu } from '../../shared/menu/use-menu.js';
import { CartLines } from '../../shared/orders/cart-lines.js';
import type { CheckApi } from '../../shared/tables/check-api.js';
import { useRound } from '../../shared/tables/use-round.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';

interface Props extends MenuPageData {
  api: CheckApi;
  onSent: (check: CheckView) => void;
  onBack: () => void;
}

export function OrderMore({ location, menu: firstMenu, api, onSent, onBack }: Props): ReactNode {
  const shop = useMemo(() => new GuestApi(location.id), [location.id]);
  const { menu } = useMenu(shop, firstMenu);
  const [filter, setFilter] = useFilter();
  const [isReviewing, setReviewing] = useState(false);
  const { lines, add, set, sending } = useRound(api, `check.rounds.${location.id}`, onSent);
  const adding = useAdding(menu, (line) => add({}, line), filter);

  return (
    <>
      <Button size="md" variant="default" onClick={onBack}>
        {t('Back to the check')}
      </Button>
      <MenuBrowser api={shop} {...{ menu, lines, adding, filter }} onFilter={setFilter} />
      {lines.length > 0 && (
        <button type="button" className="cart-bar" onClick={() => setReviewing(true)}>
          <span className="count">{sum(lines.map(({ quantity }) => quantity))}</span>
          {t('View order')}
          <span>{money(subtotalOf(menu, lines), menu.currency)}</span>
        </button>
      )}
      {adding.sheet}
      {isReviewing && (
        <Sheet
          title={t('Your order')}
          isLocked={sending.isPending}
          onClose={() => setReviewing(false)}
        >
          <div className="fields" inert={sending.isPending}>
            <CartLines
              menu={menu}
              lines={lines}
              filter={filter}
              onChange={(next) => set({}, next)}
            />
          </div>
          <div className="sheet-foot">
            <Failure error={sending.error} />
            <Button
              size="lg"
              flex={1}
              disabled={lines.length === 0}
              loading={sending.isPending}
              onClick={sending.send}
            >
              {t('Order, and add it to the check')}
            </Button>
          </div>
        </Sheet>
      )}
    </>
  );
}
