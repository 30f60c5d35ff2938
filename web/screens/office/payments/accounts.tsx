import { Button } from '@mantine/core';
import { Fragment, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { uniqueSlug } from '../../../../domain/menu/slug.js';
import type { PaymentAccountView } from '../../../../schemas/payment-accounts.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { Copyable } from '../kit/copyable.js';
import { useAll } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { ChoiceField, named, optionsOf, TextField } from '../kit/fields.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Open, Table } from '../kit/table.js';
import { BRANDS } from '../words.js';
import { AccountTest } from './account-test.js';

type Account = PaymentAccountView;

export function PaymentAccounts(): ReactNode {
  const { organisationPath, places, link } = useOffice();
  const list = `${organisationPath}/payment-accounts` as const;
  const accounts = useAll(list);
  const [opened, open] = useState<Account | 'new' | null>(null);
  const close = (): void => open(null);
  const usersOf = ({ id }: Account): string[] =>
    places.filter(({ paymentAccount }) => paymentAccount === id).map(({ name }) => name);

  return (
    <Page
      title={t('Payment accounts')}
      about={rich(
        'Your accounts at Stripe or Square. Each location chooses one under <link>Payments</link>.',
        {
          link: (words) => <Link to={link('payments')}>{words}</Link>,
        },
      )}
      actions={<Button onClick={() => open('new')}>{t('Add an account')}</Button>}
    >
      <Table
        rows={accounts}
        empty={t('Add your account to take real cards.')}
        columns={[
          { title: t('Name'), cell: (each) => <Open onClick={() => open(each)}>{each.name}</Open> },
          { title: t('Provider'), cell: ({ provider }) => BRANDS[provider] },
          { title: t('Used by'), cell: (each) => usersOf(each).join(', ') || t('No location yet') },
        ]}
      />
      {opened === 'new' ? (
        <Sheet title={t('Add an account')} onClose={close}>
          <Creator<Pick<Account, 'name' | 'provider'>, Account>
            blank={{ name: '', provider: 'stripe' }}
            path={({ name }) =>
              `${list}/${uniqueSlug(name, new Set(accounts.data?.map(({ id }) => id)))}`
            }
            onSaved={open}
          >
            {({ provider }) => (
              <>
                <ChoiceField name="provider" label={t('Provider')} options={optionsOf(BRANDS)} />
                <KeyFields provider={provider} isNew />
              </>
            )}
          </Creator>
        </Sheet>
      ) : (
        opened && <AccountSheet account={opened} onClose={close} />
      )}
    </Page>
  );
}

/** The keys are tried as it opens, and after each save. */
function AccountSheet({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const { call, organisationPath } = useOffice();
  const path = `${organisationPath}/payment-accounts/${account.id}` as const;
  const [saves, setSaves] = useState(0);
  const provider = BRANDS[account.provider];
  return (
    <Sheet title={account.name} onClose={onClose}>
      <Fragment key={saves}>
        <AccountTest id={account.id} />
        <Copyable
          label={t('Webhook address')}
          about={t('At {provider}, add a webhook with this address, and paste its secret below.', {
            provider,
          })}
          value={account.webhookUrl}
        />
        <Editor
          path={path}
          onSaved={() => setSaves(saves + 1)}
          beside={
            <Action
              ask={t('Delete {name}?', { name: account.name })}
              run={() => call('DELETE', path)}
              onDone={onClose}
            >
              {t('Delete')}
            </Action>
          }
        >
          <KeyFields provider={account.provider} isNew={false} />
        </Editor>
      </Fragment>
    </Sheet>
  );
}

const FIELDS = {
  stripe: {
    open: ['publishableKey', t('Publishable key')],
    secret: ['secretKey', t('Secret key')],
    webhook: ['webhookSecret', t('Webhook signing secret')],
  },
  square: {
    open: ['applicationId', t('Application ID')],
    secret: ['accessToken', t('Access token')],
    webhook: ['webhookSignatureKey', t('Webhook signature key')],
  },
} as const;

function KeyFields({ provider, isNew }: Pick<Account, 'provider'> & { isNew: boolean }): ReactNode {
  const { places } = useOffice();
  const { open, secret, webhook } = FIELDS[provider];
  const hidden = { type: 'password', autoComplete: 'new-password' } as const;
  const isKept = t('Nobody can read it back. Leave it empty to keep what is stored.');
  return (
    <>
      <TextField name="name" label={t('Name')} description={t('Guests do not see it.')} />
      <TextField name={open[0]} label={open[1]} autoComplete="off" />
      <TextField
        {...hidden}
        name={secret[0]}
        label={secret[1]}
        {...(!isNew && { optional: 'absent', description: isKept })}
      />
      {!isNew && (
        <TextField
          {...hidden}
          name={webhook[0]}
          label={webhook[1]}
          optional="absent"
          description={isKept}
        />
      )}
      {places.length > 1 && (
        <ChoiceField
          name="location"
          label={t('May be used by')}
          optional="null"
          placeholder={t('Any of your locations')}
          options={named(places)}
        />
      )}
    </>
  );
}
