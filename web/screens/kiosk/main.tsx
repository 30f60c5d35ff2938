import { Button, Group } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import type { OrderType } from '../../../domain/locations/location.js';
import { findByBarcode } from '../../../domain/menu/barcodes.js';
import { nameOfAccount } from '../../../domain/value-accounts/account.js';
import { GuestApi, type PlacedOrder } from '../../shared/api/guest-api.js';
import { money } from '../../shared/format/money.js';
import { timeIn } from '../../shared/format/time.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { useCheckout } from '../../shared/orders/use-checkout.js';
import { useMenu } from '../../shared/menu/use-menu.js';
import { hasBarcodes } from '../../shared/scanning/use-quick-line.js';
import { useScanner } from '../../shared/scanning/use-scanner.js';
import { isPaired, Paired } from '../../shared/staff/paired.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { CardSheet } from '../../shared/payments/card-sheet.js';
import { Visit } from './visit.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './kiosk.css';

const NUMBER_SHOWN_MS = 20_000;
const REREAD_MS = 20_000;

/**
 * A kiosk needs a token of its own to use a card reader, and to send a guest to the counter where
 * guests may not choose cash themselves. Elsewhere it asks to be paired only with `?pair`.
 */
function KioskPage(page: MenuPageData): ReactNode {
  const [wantsPairing] = useState(
    () => new URLSearchParams(location.search).has('pair') || isPaired(page, 'kiosk'),
  );
  if (page.location.guestsMayPayCash && !wantsPairing) return <Kiosk {...page} />;
  return (
    <Paired {...page} role="kiosk">
      {({ token }, unpair) => <Kiosk {...page} token={token} onRevoked={unpair} />}
    </Paired>
  );
}

function Kiosk({
  location,
  menu: firstMenu,
  token,
  onRevoked,
}: MenuPageData & { token?: string; onRevoked?: () => void }): ReactNode {
  const api = useMemo(() => new GuestApi(location.id, token), [location.id, token]);
  const { menu, isOffline } = useMenu(api, firstMenu);
  const { data: reader } = useQuery({
    queryKey: ['readers', token],
    queryFn: async () =>
      (await api.readers()).items.find(({ status }) => status === 'ready') ?? null,
    enabled: token !== undefined,
    refetchInterval: REREAD_MS,
  });
  // All that is known of a guest lives in their `Visit`, and goes with it.
  const [type, setType] = useState<OrderType | null>(null);
  const [firstScan, setFirstScan] = useState<string>();
  const [placed, setPlaced] = useState<PlacedOrder | null>(null);
  const checkout = useCheckout(
    api,
    `kiosk.${location.id}`,
    setPlaced,
    ({ code }) => code === 'unauthenticated' && onRevoked?.(),
  );
  const forget = (): void => {
    setType(null);
    setPlaced(null);
    setFirstScan(undefined);
    checkout.dismiss();
    scrollTo(0, 0);
  };

  // A visit hears scans by itself. Before one, and after it, a dish's barcode begins the next.
  useScanner((code) => {
    if (!menu.isOpen || !findByBarcode(menu.items, code)) return;
    forget();
    setFirstScan(code);
    setType('dine_in');
  }, hasBarcodes(menu));

  return (
    <>
      <Masthead location={location} isOffline={isOffline}>
        {type && !placed && (
          <Button
            variant="default"
            size="md"
            radius="xl"
            flex="none"
            disabled={checkout.isPlacing}
            onClick={forget}
          >
            {t('Start over')}
          </Button>
        )}
      </Masthead>
      {checkout.atReader && <CardSheet api={api} order={checkout.atReader} />}
      {placed ? (
        <YourNumber order={placed} onDone={forget} />
      ) : type ? (
        <Visit
          api={api}
          menu={menu}
          type={type}
          checkout={checkout}
          reader={reader?.id}
          firstScan={firstScan}
          takesBadges={token !== undefined && location.valueAccounts?.areTaken === true}
          onLeft={forget}
        />
      ) : (
        <main className="stage">
          <h2>{menu.isOpen ? t('Touch to order') : t('Closed now.')}</h2>
          {menu.pausedUntil && (
            <p className="notice">
              {t('The kitchen is too busy to take orders until {time}. You can order for later.', {
                time: timeIn(menu.timeZone, menu.pausedUntil),
              })}
            </p>
          )}
          {hasBarcodes(menu) && <p>{t('Or scan your first item.')}</p>}
          <p>{t('Where will you eat?')}</p>
          <Group grow w="100%">
            {(['dine_in', 'pickup'] as const).map((each) => (
              <Button
                key={each}
                size="xl"
                h="11rem"
                radius="xl"
                disabled={!menu.isOpen}
                onClick={() => setType(each)}
              >
                {each === 'pickup' ? t('Take away') : t('Eat in')}
              </Button>
            ))}
          </Group>
        </main>
      )}
    </>
  );
}

function YourNumber({ order, onDone }: { order: PlacedOrder; onDone: () => void }): ReactNode {
  useTimeout(onDone, NUMBER_SHOWN_MS, { autoInvoke: true });
  return (
    <main className="stage">
      <h2>{t('Your number')}</h2>
      <strong>{order.number}</strong>
      {order.tenders.map(
        ({ id, valueAccount, amount }) =>
          valueAccount && (
            <p key={id}>
              {t('{amount} from {account}.', {
                amount: money(amount, order.currency),
                account: nameOfAccount(valueAccount, t),
              })}
            </p>
          ),
      )}
      {order.cashDue > 0 && (
        <p>{t('Pay {amount} at the counter.', { amount: money(order.cashDue, order.currency) })}</p>
      )}
      <Button size="xl" w="14rem" onClick={onDone}>
        {t('Done')}
      </Button>
    </main>
  );
}

mount(KioskPage);
