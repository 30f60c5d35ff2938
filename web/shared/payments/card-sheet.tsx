import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { GuestApi, type PlacedOrder } from '../api/guest-api.js';
import { useAttempt } from '../api/use-attempt.js';
import { money } from '../format/money.js';
import { AtReader } from './at-reader.js';
import { Failure } from '../theme/failure.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';

/** A checkout's wait at a reader. Cancelling ends the checkout, which leaves the basket as it was. */
export function CardSheet({ api, order }: { api: GuestApi; order: PlacedOrder }): ReactNode {
  const cancelling = useAttempt(() =>
    new GuestApi(order.location, order.accessToken).cancelAtReader(order.id, order.atReader?.id),
  );
  return (
    <Sheet
      title={t('Pay {amount}', { amount: money(order.totals.total, order.currency) })}
      isLocked
      onClose={cancelling.send}
    >
      {order.atReader && <AtReader api={api} order={order} payment={order.atReader} />}
      <div className="sheet-foot">
        <Failure error={cancelling.error} />
        <Button
          size="xl"
          flex={1}
          variant="default"
          loading={cancelling.isPending}
          onClick={cancelling.send}
        >
          {t('Cancel the payment')}
        </Button>
      </div>
    </Sheet>
  );
}
