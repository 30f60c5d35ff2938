import { SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { PlacedOrder } from '../api/guest-api.js';
import { Sheet } from '../theme/sheet.js';
import { words } from '../words/words.js';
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
    { value: 'orders', label: words.account.orders },
    { value: 'details', label: words.account.details },
  ];
  return (
    <Sheet title={words.account.title} onClose={onClose}>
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
              {words.account.erased}
            </p>
          )}
          <SignIn key={resetToken} session={session} locationId={place.id} />
        </>
      )}
      <div />
    </Sheet>
  );
}
