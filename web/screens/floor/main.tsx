import { CloseButton } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import { MINUTE } from '../../../domain/time.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { useKept } from '../../shared/api/storage.js';
import { ApprovalDialog } from '../../shared/staff/approval-dialog.js';
import { ConnectionBanner } from '../../shared/staff/connection-banner.js';
import { Paired } from '../../shared/staff/paired.js';
import { UnpairButton } from '../../shared/staff/unpair-button.js';
import { mount } from '../../shared/theme/mount.js';
import { CashierSwitch } from '../../shared/till/cashier.js';
import { useTill } from '../../shared/till/use-till.js';
import { t } from '../../shared/words/translate.js';
import { Calls } from './calls.js';
import { CheckPage } from './check-page.js';
import { Room } from './room.js';
import { useFloor } from './use-floor.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import '../../shared/till/till.css';
import './floor.css';

/** Longer than at a till, since a waiter's phone is in their pocket between tables. */
const LOCK_AFTER_MS = 15 * MINUTE;

type FloorPageData = MenuPageData & { publicUrl?: string };

function FloorPage(page: FloorPageData): ReactNode {
  return (
    <Paired {...page} role="counter">
      {(staff, unpair) => <Floor {...page} staff={staff} onRevoked={unpair} />}
    </Paired>
  );
}

function Floor({
  staff,
  onRevoked,
  publicUrl = location.origin,
  ...page
}: FloorPageData & { staff: StaffApi; onRevoked: () => void }): ReactNode {
  const state = useTill(page, staff, onRevoked);
  const { till, pins, reminder } = state;
  const floor = useFloor(state, staff);
  const [openId, setOpenId] = useState<string | null>(null);
  const [onlyMine, setOnlyMine] = useKept(`only-mine.${page.location.id}`, false);
  const check = floor.checks?.find(({ id }) => id === openId);

  return (
    <div className="floor">
      <header hidden={check !== undefined}>
        <h1>{page.location.name}</h1>
        {page.location.isTestMode && <span className="tag warning">{t('Test mode')}</span>}
        {pins && <CashierSwitch {...pins} lockAfterMs={LOCK_AFTER_MS} />}
      </header>
      <ConnectionBanner pass={till.pass} />
      {reminder && (
        <p className="reminder" role="status">
          {reminder}
          <CloseButton size="lg" aria-label={t('Done')} onClick={() => till.remind(null)} />
        </p>
      )}
      <Calls floor={floor} onlyMine={onlyMine} />
      {check ? (
        <CheckPage
          key={check.id}
          floor={floor}
          check={check}
          publicUrl={publicUrl}
          onShow={setOpenId}
        />
      ) : (
        <Room floor={floor} onlyMine={onlyMine} onOnlyMine={setOnlyMine} onShow={setOpenId}>
          <UnpairButton api={staff} onUnpaired={onRevoked} />
        </Room>
      )}
      <ApprovalDialog />
    </div>
  );
}

mount(FloorPage);
