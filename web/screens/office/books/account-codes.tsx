import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { codeOf, type Accounting } from '../../../../domain/books/journal/account-codes.js';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import type { Location } from '../../../../domain/locations/location.js';
import { t } from '../../../shared/words/translate.js';
import { Editor } from '../kit/editor.js';
import { useField } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Panel } from '../kit/page.js';
import { share } from './words.js';

const ACCOUNTS = {
  sales: t('Sales'),
  fees: t('Service and delivery fees'),
  discounts: t('Discounts'),
  comps: t('Comps'),
  refunds: t('Refunds'),
  tax: t('Tax owed'),
  tips: t('Tips owed'),
  provider: t('Card payments'),
  external: t('Other ways to pay'),
  value: t('Balances of badges and gift cards'),
  value_clearing: t('On its way to or from a badge or gift card'),
  allowances: t('Allowances that their payers owe'),
  payroll: t('Deducted from wages'),
  cash: t('Cash in drawers'),
  safe: t('Cash in the safe'),
  guests: t('Paid ahead, or owed back'),
  paid_in: t('Paid in'),
  paid_out: t('Paid out'),
  over_short: t('Cash over or short'),
  rounding: t('Cash rounding'),
  disputes: t('Lost disputes'),
};

export function AccountCodes({ report }: { report: Summary | undefined }): ReactNode {
  return (
    <Panel
      title={t('Your account codes')}
      about={t(
        'For Xero, each account’s code. For QuickBooks, its name. They go into the journal that you download.',
      )}
    >
      <Editor<Location> path="" toBody={withoutBlanks}>
        <Codes report={report} />
      </Editor>
    </Panel>
  );
}

function Codes({ report }: { report: Summary | undefined }): ReactNode {
  const { tenders = [] } = useOffice().place;
  const { value = { codes: [] }, set } = useField<Accounting | undefined>('accounting');
  const narrower = new Map([
    ...value.codes.flatMap(({ account }): [string, string][] =>
      account.includes(':') ? [[account, account]] : [],
    ),
    ...(report?.categories ?? []).flatMap(({ name }): [string, string][] =>
      name === null ? [] : [[`sales:${name}`, t('Sales of {category}', { category: name })]],
    ),
    ...(report?.taxRates ?? []).map(({ percent }): [string, string] => [
      `tax:${percent}`,
      t('Tax {rate}', { rate: share(percent / 100, 4) }),
    ]),
    ...tenders.map(({ id, name }): [string, string] => [`external:${id}`, name]),
  ]);
  const field = ([account, label]: [string, string]): ReactNode => {
    const others = value.codes.filter((each) => each.account !== account);
    return (
      <TextInput
        key={account}
        label={label}
        maxLength={200}
        placeholder={codeOf(account, { codes: others })}
        value={value.codes.find((each) => each.account === account)?.code ?? ''}
        onChange={({ target }) =>
          set({ ...value, codes: [...others, { account, code: target.value }] })
        }
      />
    );
  };
  return (
    <>
      <div className="codes">{Object.entries(ACCOUNTS).map(field)}</div>
      {narrower.size > 0 && (
        <details>
          <summary>{t('A code of its own for a category, rate or tender')}</summary>
          <div className="codes">{[...narrower].map(field)}</div>
        </details>
      )}
      <TextInput
        label={t('Xero’s name for the tax rate that adds no tax')}
        description={t(
          'Tax has lines of its own in the journal. If this is empty, the file says Tax Exempt.',
        )}
        maxLength={200}
        value={value.noTaxRate ?? ''}
        onChange={({ target }) => set({ ...value, noTaxRate: target.value })}
      />
    </>
  );
}

function withoutBlanks({ accounting = { codes: [] }, ...location }: Location): Location {
  const codes = accounting.codes.filter(({ code }) => code.trim() !== '');
  const noTaxRate = accounting.noTaxRate?.trim();
  return { ...location, accounting: { codes, ...(noTaxRate && { noTaxRate }) } };
}
