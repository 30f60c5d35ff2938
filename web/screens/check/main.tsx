import { Anchor, Button, Group } from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { ApiError } from '../../shared/api/client.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { receiptLink } from '../../shared/orders/my-orders.js';
import { CheckApi } from '../../shared/tables/check-api.js';
import { CheckLines, titleOf } from '../../shared/tables/check-lines.js';
import { joinedAt, JoinForm } from '../../shared/tables/join-form.js';
import { Failure } from '../../shared/theme/failure.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { OrderMore } from './order-more.js';
import { PayMyPart } from './pay-my-part.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './guest-check.css';

const REREAD_MS = 3_000;

function CheckPage({ checkId, ...page }: MenuPageData & { checkId: string }): ReactNode {
  const { location: place } = page;
  const [api] = useState(() => {
    const joined = joinedAt(place.id).read();
    return joined?.id === checkId ? new CheckApi(checkId, joined.accessToken) : null;
  });
  const { data, error } = useQuery({
    queryKey: ['check'],
    queryFn: () => api?.read() ?? null,
    refetchInterval: ({ state }) => state.data?.status === 'open' && REREAD_MS,
  });
  const hasEnded = error instanceof ApiError && error.isFinal;
  const check = hasEnded ? null : data;
  const code = new URLSearchParams(location.search).get('code') ?? undefined;

  return (
    <>
      <Masthead
        location={place}
        isOffline={error !== null && !hasEnded}
        subtitle={check ? titleOf(check) : undefined}
      />
      <main className="page guest-check">
        {hasEnded && (
          <p className="notice">{t('This check is over. To join another, type its code.')}</p>
        )}
        {check?.mergedInto && (
          <p className="notice">
            {t('This check has moved onto another. Ask your waiter for its code.')}
          </p>
        )}
        {(!api || hasEnded || check?.mergedInto) && <JoinForm locationId={place.id} code={code} />}
        {api && check && !check.mergedInto && <Check {...page} api={api} check={check} />}
      </main>
    </>
  );
}

function Check({
  api,
  check,
  ...page
}: MenuPageData & { api: CheckApi; check: CheckView }): ReactNode {
  const queries = useQueryClient();
  const [view, setView] = useState<'check' | 'menu' | 'pay'>('check');
  const [thanks, setThanks] = useState('');
  const isOpen = check.status === 'open';
  const show = (changed: CheckView, words: string): void => {
    if (changed.version >= check.version) queries.setQueryData(['check'], changed);
    setThanks(words);
    setView('check');
  };
  const asking = useAttempt(
    () => api.askForBill(),
    (changed) => show(changed, t('Your waiter is bringing the bill.')),
  );

  if (view === 'menu' && isOpen)
    return (
      <OrderMore
        {...page}
        api={api}
        onSent={(changed) => show(changed, t('The kitchen has your order.'))}
        onBack={() => setView('check')}
      />
    );
  return (
    <div className="check-body">
      {(thanks || !isOpen) && (
        <p className="thanks" role="status">
          ✓ {isOpen ? thanks : t('This check is closed. Thank you.')}
        </p>
      )}
      {isOpen &&
        check.lost.map(({ name, quantity }, index) => (
          <p key={index} className="notice">
            {t('{quantity} × {name} could not be made, and is off the check.', { name, quantity })}
          </p>
        ))}
      <CheckLines
        check={check}
        receiptOf={(payment) => (
          <Anchor href={receiptLink(check.id, api.token, payment)} p="xs" underline="always">
            {t('Receipt')}
          </Anchor>
        )}
      />
      <Failure error={asking.error} />
      {isOpen && (
        <Group grow preventGrowOverflow={false} gap="xs">
          <Button size="lg" variant="default" onClick={() => setView('menu')}>
            {t('Order more')}
          </Button>
          {check.due > 0 && (
            <Button size="lg" onClick={() => setView('pay')}>
              {t('Pay my part')}
            </Button>
          )}
        </Group>
      )}
      {isOpen && check.due > 0 && check.billAskedAt === null && (
        <Button size="md" variant="default" loading={asking.isPending} onClick={asking.send}>
          {t('Ask a waiter for the bill')}
        </Button>
      )}
      {view === 'pay' && (
        <PayMyPart
          place={page.location}
          api={api}
          check={check}
          onPaid={(changed) => show(changed, t('Your part is paid. Thank you.'))}
          onClose={() => setView('check')}
        />
      )}
    </div>
  );
}

mount(CheckPage);
