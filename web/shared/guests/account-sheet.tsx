import { SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { PlacedOrder } from '../api/guest-api.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';
import { Details } from './details.js';
import { PastOrders } from './past-orders.js';
import type { Session } from './session.js';
import { SignIn } from './sign-in.js';

interface Props {
  session: Session;
  place: PublicLocation;
  onReorder: (order: PlacedOrder) => void;
  onClose: () => void;
}

export function AccountSheet({ session, place, onReorder, onClose }: Props): ReactNode {
  const { token, account, resetToken } = session;
  const [tab, setTab] = useState('orders');
  const tabs = [
    { value: 'orders', label: t('Past orders') },
    { value: 'details', label: t('Your details') },
  ];
  return (
    <Sheet title={t('Account')} onClose={onClose}>
      {token && account && !resetToken ? (
        <>
          <SegmentedControl size="md" data={tabs} value={tab} onChange={setTab} />
          {tab === 'orders' ? (
            <PastOrders token={token} place={place} onReorder={onReorder} />
          ) : (
            <Details token={token} account={account} session={session} />
          )}
        </>
      ) : (
        <>
          {session.wasErased && (
            <p role="status" className="notice">
              {t('Your account is erased, and this device has forgotten your details.')}
            </p>
          )}
          <SignIn key={resetToken} session={session} locationId={place.id} />
        </>
      )}
      <div />
    </Sheet>
  );
}
