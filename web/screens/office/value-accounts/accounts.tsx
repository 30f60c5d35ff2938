import { Button, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Location } from '../../../../domain/locations/location.js';
import {
  ACCOUNT_KINDS,
  KIND_NAMES,
  nameOfAccount,
  type AccountKind,
  type AccountTerms,
} from '../../../../domain/value-accounts/account.js';
import { t } from '../../../shared/words/translate.js';
import { usePages, withQuery } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { ExportButton } from '../kit/export-button.js';
import { CheckField, ChoiceField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
import { NewCode, OwnCodeField, TermsFields } from './terms-fields.js';

const KINDS = ACCOUNT_KINDS.map((value) => ({ value, label: t(KIND_NAMES[value]) }));

export function Accounts(): ReactNode {
  const { link, money } = useOffice();
  const [search, setSearch] = useState('');
  const [q] = useDebouncedValue(search, 250);
  const [isAdding, setAdding] = useState(false);
  return (
    <Page
      title={t('Accounts')}
      about={t(
        'Gift cards, prepaid badges and house accounts. Each is good at all of your locations.',
      )}
      actions={
        <>
          <ExportButton
            path="value-accounts/export"
            what={t('Accounts')}
            label={t('Download, with link codes')}
          />
          <Button onClick={() => setAdding(true)}>{t('New account')}</Button>
        </>
      }
    >
      <TextInput
        type="search"
        label={t('Name, reference or end of the code')}
        maxLength={100}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <Table
        rows={usePages(withQuery('value-accounts', { q }))}
        empty={t(
          q
            ? 'No account matches that.'
            : 'None yet. Add one, import a roster, or sell a gift card at the till.',
        )}
        columns={[
          {
            title: t('Name'),
            cell: (account) => (
              <Link to={link(`accounts/${account.id}`)}>
                {account.name ?? nameOfAccount(account, t)}
              </Link>
            ),
          },
          {
            title: t('Kind'),
            cell: (account) => (
              <>
                {nameOfAccount(account, t)}{' '}
                {account.isBlocked && <Tag tone="bad">{t('Blocked')}</Tag>}
              </>
            ),
          },
          { title: t('Reference'), cell: ({ reference }) => reference },
          { title: t('Balance'), isNumber: true, cell: ({ balance }) => money(balance) },
          { title: t('To spend'), isNumber: true, cell: ({ available }) => money(available) },
        ]}
      />
      <div className="panel narrow">
        <Editor<Location> path="">
          <CheckField
            name="valueAccounts.areTaken"
            label={t('Offer badges and gift cards on the tills, kiosks and storefront')}
          />
          <CheckField
            name="valueAccounts.areSoldOnline"
            label={t('Guests can buy gift cards and top up online')}
          />
        </Editor>
      </div>
      {isAdding && <NewAccountSheet onClose={() => setAdding(false)} />}
    </Page>
  );
}

function NewAccountSheet({ onClose }: { onClose: () => void }): ReactNode {
  const { call } = useOffice();
  const [code, setCode] = useState<string>();
  return (
    <Sheet title={t('New account')} onClose={onClose}>
      {code ? (
        <NewCode code={code} />
      ) : (
        <Form<Partial<AccountTerms> & { kind: AccountKind; code?: string }>
          initial={{ kind: 'prepaid' }}
          submit={async ({ kind, name, code, ...terms }) => {
            const made = await call('POST', 'value-accounts', {
              body: { kind, name, code, ...(kind !== 'gift' && terms) },
            });
            if (code) onClose();
            else setCode(made.code);
          }}
        >
          {({ kind }) => (
            <>
              <ChoiceField name="kind" label={t('Kind')} options={KINDS} />
              <TermsFields kind={kind} />
              <OwnCodeField />
            </>
          )}
        </Form>
      )}
    </Sheet>
  );
}
