import type { ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { isClosed } from '../../../domain/orders/status.js';
import type { BoardOrder } from '../../../domain/orders/view.js';
import { useOrders } from '../../shared/api/use-feed.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import './board.css';

function Board({ location }: PageData): ReactNode {
  const { orders, status } = useOrders<BoardOrder>(
    `board:${location.id}`,
    undefined,
    (order) => !isClosed(order) && order.type !== 'delivery',
  );
  const sorted = orders?.toSorted((a, b) => a.number - b.number) ?? [];
  const isReady = (order: BoardOrder): boolean => order.status === 'READY_FOR_PICKUP';

  return (
    <div className="board">
      <header>
        <h1>{location.name}</h1>
        {location.isTestMode && <span className="tag warning">{t('Test mode')}</span>}
      </header>
      {status === 'offline' && (
        <p className="banner" role="alert">
          {t('This board is offline. Please listen for your number.')}
        </p>
      )}
      <main>
        <Column
          name="preparing"
          title={t('Preparing')}
          orders={sorted.filter((order) => !isReady(order))}
        />
        <Column name="ready" title={t('Ready')} orders={sorted.filter(isReady)} />
      </main>
    </div>
  );
}

function Column({
  name,
  title,
  orders,
}: {
  name: string;
  title: string;
  orders: BoardOrder[];
}): ReactNode {
  return (
    <section
      className={name}
      aria-label={title}
      data-crowd={orders.length > 40 ? 'large' : orders.length > 12 ? 'some' : 'none'}
    >
      <h2>{title}</h2>
      <ul aria-live={name === 'ready' ? 'polite' : 'off'}>
        {orders.map(({ id, number }) => (
          <li key={id}>{number}</li>
        ))}
      </ul>
    </section>
  );
}

mount(Board);
