import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useParams } from 'react-router';
import type { EntryKind } from '../../../../domain/books/journal/entry.js';
import { nameOfAccount, type AccountTerms } from '../../../../domain/value-accounts/account.js';
import type { ValueAccountView } from '../../../../schemas/value-accounts.js';
import { dayInWords } from '../../../shared/format/time.js';
import { fromRecord, rich, t } from '../../../shared/words/translate.js';
import { DaysPicker } from '../books/day-picker.js';
import { thisMonth, useDays } from '../books/days.js';
import { Action } from '../kit/action.js';
import { useRead, withQuery } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { ExportButton } from '../kit/export-button.js';
import { CheckField, ChoiceField, MoneyField, named } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel, Sheet } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
import { NewCode, OwnCodeField, TermsFields } from './terms-fields.js';

const LINE_KINDS: Partial<Record<EntryKind, string>> = {
  load: t('Paid in'),
  deduction: t('Deducted from wages'),
  value_spent: t('Spent'),
  value_returned: t('Refunded'),
};

export function AccountPage(): ReactNode {
  const { account: id = '' } = useParams();
  return (
    <Loaded reading={useRead(`/value-accounts/${id}`)}>
      {(account) => <Account account={account} />}
    </Loaded>
  );
}

function Account({ account }: { account: ValueAccountView }): ReactNode {
  const { call, money } = useOffice();
  const [sheet, setSheet] = useState<'terms' | 'code' | 'payment' | null>(null);
  const path = `/value-accounts/${account.id}` as const;
  const close = (): void => setSheet(null);
  const name = account.name ?? nameOfAccount(account, t);
  return (
    <Page
      title={name}
      about={
        <>
          {nameOfAccount(account, t)} {account.isBlocked && <Tag tone="bad">{t('Blocked')}</Tag>}
        </>
      }
      actions={
        <>
          <Button variant="default" onClick={() => setSheet('terms')}>
            {t('Change or block')}
          </Button>
          <Button variant="default" onClick={() => setSheet('code')}>
            {t('Replace its code')}
          </Button>
          <Button onClick={() => setSheet('payment')}>{t('Record a payment')}</Button>
        </>
      }
    >
      <Figures
        figures={[
          [t('Balance'), money(account.balance)],
          [t('Held for open orders'), money(account.held)],
          [t('Allowance left'), money(account.allowanceLeft)],
          [t('To spend'), money(account.available)],
        ]}
      />
      {account.linkCode && (
        <p>
          {rich('To use it online, its holder signs in and types the link code {code}.', {
            code: <b>{account.linkCode}</b>,
          })}
        </p>
      )}
      {account.isLinked && (
        <div className="actions">
          {t('It is linked to a guest’s account.')}
          <Action
            ask={t('They can no longer use it online, and it gets a new link code.')}
            run={() => call('DELETE', `${path}/holder`)}
          >
            {t('Unlink')}
          </Action>
        </div>
      )}
      <StatementPanel id={account.id} name={name} />
      {sheet === 'terms' && (
        <Sheet title={name} onClose={close}>
          <Editor<AccountTerms> path={`${path}/terms`} onSaved={close}>
            <CheckField
              name="isBlocked"
              label={t('Blocked')}
              description={t('It pays for nothing new. Its money stays.')}
            />
            <TermsFields kind={account.kind} />
          </Editor>
        </Sheet>
      )}
      {sheet === 'code' && <CodeSheet id={account.id} onClose={close} />}
      {sheet === 'payment' && <PaymentSheet account={account} onClose={close} />}
    </Page>
  );
}

function StatementPanel({ id, name }: { id: string; name: string }): ReactNode {
  const { money, place } = useOffice();
  const [days, setDays] = useDays(thisMonth);
  const path = `/value-accounts/${id}/statement` as const;
  return (
    <>
      <Row>
        <DaysPicker days={days} onChange={setDays} />
      </Row>
      <div className="actions">
        <ExportButton
          path={withQuery(`${path}/export`, days)}
          what={t('Statement')}
          label={t('Download')}
        />
        <Button variant="default" onClick={() => print()}>
          {t('Print')}
        </Button>
      </div>
      <div className="to-print">
        <Panel
          title={t('Statement for {name}', { name })}
          about={`${place.name} · ${days.from} – ${days.to}`}
        >
          <Loaded reading={useRead(withQuery(path, days))}>
            {({ opening, closing, lines }) => (
              <>
                <Figures
                  figures={[
                    [t('Balance before'), money(opening)],
                    [t(closing < 0 ? 'To pay' : 'Balance after'), money(Math.abs(closing))],
                  ]}
                />
                <Table
                  rows={lines}
                  empty={t('Nothing moved on these days.')}
                  columns={[
                    { title: t('Day'), cell: ({ day }) => dayInWords(day, 'short') },
                    {
                      title: t('What'),
                      cell: ({ kind, amount, reason }) =>
                        [
                          LINE_KINDS[kind === 'load' && amount < 0 ? 'value_returned' : kind],
                          reason ? fromRecord(reason) : [],
                        ]
                          .flat()
                          .join(' · '),
                    },
                    {
                      title: t('Allowance'),
                      isNumber: true,
                      cell: ({ allowance }) => allowance !== 0 && money(allowance),
                    },
                    { title: t('Amount'), isNumber: true, cell: ({ amount }) => money(amount) },
                    { title: t('Balance'), isNumber: true, cell: ({ balance }) => money(balance) },
                  ]}
                />
              </>
            )}
          </Loaded>
        </Panel>
      </div>
    </>
  );
}

function CodeSheet({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const { call } = useOffice();
  const [code, setCode] = useState<string>();
  return (
    <Sheet
      title={t('Replace its code')}
      about={t('The old one stops working at once. The money stays, and a block is lifted.')}
      onClose={onClose}
    >
      {code ? (
        <NewCode code={code} />
      ) : (
        <Form<{ code?: string }>
          initial={{}}
          label={t('Replace it')}
          submit={async (body) => {
            const made = await call('POST', `/value-accounts/${id}/codes`, { body });
            if (body.code) onClose();
            else setCode(made.code);
          }}
        >
          <OwnCodeField />
        </Form>
      )}
    </Sheet>
  );
}

function PaymentSheet({
  account,
  onClose,
}: {
  account: ValueAccountView;
  onClose: () => void;
}): ReactNode {
  const { call, place } = useOffice();
  const { id: location, tenders = [] } = place;
  return (
    <Sheet
      title={t('Record a payment')}
      about={t(
        'For money that came another way, such as by bank transfer. Take cash and cards at the till.',
      )}
      onClose={onClose}
    >
      {tenders.length === 0 ? (
        <p className="nothing">{t('First add that way to pay, under Till and cash.')}</p>
      ) : (
        <Form<{ amount: number; tender: string }>
          initial={{
            amount: account.balance < 0 ? -account.balance : undefined,
            tender: tenders[0]?.id,
          }}
          submit={({ amount, tender }) =>
            call('POST', `/value-accounts/${account.id}/loads`, {
              body: { location, amount, payments: [{ method: 'external', tender }] },
            }).then(onClose)
          }
        >
          <Row>
            <MoneyField name="amount" label={t('Amount')} />
            <ChoiceField name="tender" label={t('Paid with')} options={named(tenders)} />
          </Row>
        </Form>
      )}
    </Sheet>
  );
}
