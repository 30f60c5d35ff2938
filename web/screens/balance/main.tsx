import { Button } from '@mantine/core';
import { useQueries, useQueryClient } from '@tanstack/react-query';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { nameOfAccount } from '../../../domain/value-accounts/account.js';
import type { FundsView } from '../../../schemas/value-accounts.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { useKept } from '../../shared/api/storage.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { useSession } from '../../shared/guests/session.js';
import { SignIn } from '../../shared/guests/sign-in.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { useCheckout } from '../../shared/orders/use-checkout.js';
import { BankCheck } from '../../shared/payments/bank-check.js';
import { Failure } from '../../shared/theme/failure.js';
import { mount } from '../../shared/theme/mount.js';
import { Confirm } from '../../shared/theme/sheet.js';
import { CodeField } from '../../shared/value-accounts/code-field.js';
import { Funds } from '../../shared/value-accounts/funds.js';
import { useBadges } from '../../shared/value-accounts/use-badges.js';
import { rich, t } from '../../shared/words/translate.js';
import { LoadSheet } from './load-sheet.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './balance.css';
interface GiftCard {
  id: string;
  code: string;
}

/** A guest's badges and gift cards: what is on them, and putting more on. */
function Balance({ location: place }: PageData): ReactNode {
  const session = useSession();
  const queries = useQueryClient();
  const api = useMemo(() => new GuestApi(place.id, session.token), [place.id, session.token]);
  const badges = useBadges(api, place);
  // Kept from before it is paid for, so that a lost answer cannot lose its code. It is the only
  // copy, so signing out does not remove it.
  const [cards, setCards] = useKept<GiftCard[]>(`gift-cards.${place.id}`, [], { isShared: true });
  const [lookedUp, setLookedUp] = useState<string[]>([]);
  const [loading, setLoading] = useState<FundsView | 'new' | null>(null);
  const unpaid = useRef<GiftCard>(null);
  const [leaving, setLeaving] = useState<string | null>(null);
  const reread = (): void => void queries.invalidateQueries();
  const checkout = useCheckout(
    api,
    `load.${place.id}`,
    () => {
      unpaid.current = null;
      setLoading(null);
      reread();
    },
    reread,
  );
  const isSold = place.valueAccounts?.areSoldOnline === true && place.cardFields !== null;

  const codes = [...new Set([...lookedUp, ...cards.map(({ code }) => code)])];
  const found = useQueries({
    queries: codes.map((code) => ({ queryKey: ['funds', code], queryFn: () => api.lookUp(code) })),
  });
  const shown = [
    ...badges.map((account) => ({ account, code: undefined })),
    ...found.flatMap(({ data: account }, index) =>
      account && (account.available > 0 || lookedUp.includes(codes[index] ?? ''))
        ? { account, code: codes[index] }
        : [],
    ),
  ];

  async function accountToLoad(): Promise<string> {
    if (loading && loading !== 'new') return loading.id;
    if (!unpaid.current) {
      unpaid.current = await api.beginGiftCard();
      setCards([unpaid.current, ...cards]);
    }
    return unpaid.current.id;
  }

  return (
    <>
      <Masthead location={place} isOffline={false} subtitle={t('Badges and gift cards')}>
        <Button component="a" href={`/order/${place.id}`} variant="default" radius="xl" flex="none">
          {t('Menu')}
        </Button>
      </Masthead>
      <main className="page balances">
        {shown.map(({ account, code }) => (
          <section
            key={`${account.id} ${code ?? ''}`}
            aria-label={code ?? nameOfAccount(account, t)}
          >
            <Funds account={account} />
            {code && (
              <p>
                {rich('Its code is {code}. Keep it safe: whoever has it can spend it.', {
                  code: <b>{code}</b>,
                })}
              </p>
            )}
            {isSold && !account.isBlocked && (
              <Button size="md" variant="default" onClick={() => setLoading(account)}>
                {t('Top up')}
              </Button>
            )}
            {cards.some((card) => card.code === code) && (
              <Button size="md" variant="default" onClick={() => setLeaving(account.id)}>
                {t('Remove from this device')}
              </Button>
            )}
          </section>
        ))}
        {isSold && (
          <Button size="lg" onClick={() => setLoading('new')}>
            {t('Buy a gift card')}
          </Button>
        )}
        <CodeForm
          label={t('Gift card code')}
          action={t('Show its balance')}
          send={(code) => api.lookUp(code)}
          onDone={(code) => setLookedUp([code, ...lookedUp])}
        />
        {session.account ? (
          <CodeForm
            label={t('Link code of your badge')}
            action={t('Link my badge')}
            send={(code) => api.linkBadge(code)}
            onDone={reread}
          />
        ) : (
          <section>
            <h2>{t('Sign in to use your badge online')}</h2>
            <SignIn session={session} locationId={place.id} />
          </section>
        )}
      </main>
      {(loading ?? checkout.isPlacing) && (
        <LoadSheet
          place={place}
          title={t(loading === 'new' ? 'Buy a gift card' : 'Top up')}
          checkout={checkout}
          accountToLoad={accountToLoad}
          onClose={() => {
            checkout.dismiss();
            setLoading(null);
          }}
        />
      )}
      {leaving && (
        <Confirm
          title={t('Have you written its code down?')}
          yes={t('Yes, remove it')}
          no={t('Keep it')}
          isBusy={false}
          onYes={() => {
            setCards(cards.filter(({ id }) => id !== leaving));
            setLeaving(null);
          }}
          onClose={() => setLeaving(null)}
        />
      )}
      {checkout.challenged && (
        <BankCheck
          fields={place.cardFields}
          order={checkout.challenged}
          onAnswered={checkout.answered}
        />
      )}
    </>
  );
}

interface CodeFormProps {
  label: string;
  action: string;
  send: (code: string) => Promise<unknown>;
  onDone: (code: string) => void;
}

function CodeForm({ label, action, send, onDone }: CodeFormProps): ReactNode {
  const [code, setCode] = useState('');
  const sending = useAttempt(
    () => send(code),
    () => {
      onDone(code.trim());
      setCode('');
    },
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        sending.send();
      }}
    >
      <CodeField label={label} value={code} onChange={setCode} />
      <Failure error={sending.error} />
      <Button type="submit" size="md" variant="default" loading={sending.isPending}>
        {action}
      </Button>
    </form>
  );
}

mount(Balance);
