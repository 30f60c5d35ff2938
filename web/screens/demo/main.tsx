import { Button } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { canteenOf } from '../../../domain/locations/location.js';
import { useOrders } from '../../shared/api/use-feed.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { useRush } from './use-rush.js';
import './demo.css';

const KITCHEN_WIDTH = 1100;

function Demo({
  location: { id },
  demoToken,
  temporalUiUrl,
}: PageData & { temporalUiUrl?: string }): ReactNode {
  const rush = useRush(id);
  const { orders } = useOrders(`kitchen:${id}`, demoToken, () => true);
  const latest = orders?.at(-1);
  const { ref, width, height } = useElementSize();
  const scale = Math.min(1, width / KITCHEN_WIDTH) || 1;
  const workflows = `${temporalUiUrl ?? ''}/namespaces/default/workflows`;
  const links = {
    [t('Counter')]: `/counter/${id}`,
    [t('Floor')]: `/floor/${id}`,
    [t('Kiosk')]: `/kiosk/${id}`,
    [t('Board')]: `/board/${id}`,
    [t('Table QR codes')]: `/tables/${id}`,
    [t('Canteen')]: `/counter/${canteenOf(id)}`,
    [t('Menu board')]: `/menu-board/${canteenOf(id)}`,
    [t('Courier')]: '/courier',
    [t('Office')]: '/office',
    API: '/reference',
    ...(temporalUiUrl &&
      (latest
        ? {
            [t('Order {number} in Temporal', { number: latest.number })]:
              `${workflows}/order-${latest.id}`,
          }
        : { Temporal: workflows })),
  };

  return (
    <div className="demo">
      <header>
        <div>
          <h1>{'Hotpass'}</h1>
          <p>
            {t(
              'Order on the phone, and watch the ticket arrive. Bump it yourself, or simulated cooks will after ten seconds.',
            )}
          </p>
        </div>
        <nav aria-label={t('Other screens')}>
          {Object.entries(links).map(([name, href]) => (
            <a key={name} href={href} target="_blank" rel="noreferrer">
              {name}
            </a>
          ))}
        </nav>
        <Button size="md" flex="none" onClick={rush.toggle}>
          {rush.isOn ? t('Stop the rush') : t('Start a rush')}
        </Button>
      </header>
      <main>
        <figure className="phone">
          <figcaption>
            <a href={`/order/${id}`} target="_blank" rel="noreferrer">
              {t('A guest’s phone')}
            </a>
          </figcaption>
          <iframe title={t('A guest’s phone')} src={`/order/${id}`} />
        </figure>
        <figure>
          <figcaption>
            <a href={`/kitchen/${id}`} target="_blank" rel="noreferrer">
              {t('The kitchen')}
            </a>
          </figcaption>
          <div className="tablet">
            <div ref={ref}>
              <iframe
                title={t('The kitchen')}
                src={`/kitchen/${id}?station=*`}
                style={{ width: width / scale, height: height / scale, scale }}
              />
            </div>
          </div>
        </figure>
      </main>
    </div>
  );
}

mount(Demo);
