import type { ReactNode } from 'react';
import type { Span } from '../../../../domain/locations/hours.js';
import type { Menu, PriceRule } from '../../../../domain/menu/menu.js';
import { t } from '../../../shared/words/translate.js';
import { ChoicesField, TextField } from '../kit/fields.js';
import { ListField, TimesRow, WEEKDAY_OPTIONS } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Open, Table } from '../kit/table.js';
import { ScopeFields, scopeInWords } from './choices.js';
import { EntriesPage, type Listing } from './entries-page.js';
import { PriceChangeField, signedOf } from './price-change-field.js';
import { byName } from './use-menu.js';
import { hoursInWords } from './words.js';

const HAPPY_HOUR: Span = { days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '16:00', to: '18:00' };

export function PriceRules(): ReactNode {
  return (
    <EntriesPage
      kind="priceRule"
      title={t('Price rules')}
      about={t('Happy hours and peak prices. Where two rules meet, the lower price wins.')}
      blank={() => ({ hours: [HAPPY_HOUR], change: { percent: -20 }, items: [], categories: [] })}
      afterDeletion={t('Its dishes go back to their usual prices.')}
      List={RuleList}
      Fields={RuleFields}
    />
  );
}

function RuleList({ menu, open }: Listing): ReactNode {
  const { money } = useOffice();
  const inWords = ({ change }: PriceRule): string => {
    const size = Math.abs(signedOf(change));
    const amount = 'percent' in change ? `${size}%` : money(size);
    return t(signedOf(change) > 0 ? '{amount} more' : '{amount} off', { amount });
  };
  return (
    <Table
      rows={byName(menu.entries.priceRule)}
      empty={t('There are no price rules yet. Add one, such as a happy hour.')}
      columns={[
        { title: t('Rule'), cell: (rule) => <Open onClick={() => open(rule)}>{rule.name}</Open> },
        { title: t('Price'), cell: inWords },
        { title: t('When'), cell: ({ hours }) => hoursInWords(hours) },
        {
          title: t('Applies to'),
          cell: (rule) => [rule.group ?? [], scopeInWords(menu, rule)].flat().join(': '),
        },
      ]}
    />
  );
}

function RuleFields({ menu, values }: { menu: Menu; values: PriceRule }): ReactNode {
  return (
    <>
      <TextField name="name" label={t('Name')} description={t('Guests see it beside the price.')} />
      <PriceChangeField />
      <TextField
        name="group"
        label={t('Only for the group')}
        description={t(
          'Such as Students. Their badges have this group, and a cashier can choose it.',
        )}
        optional="null"
      />
      <ListField name="hours" label={t('When')} noun={t('hours')} blank={() => HAPPY_HOUR}>
        {(at) => (
          <>
            <ChoicesField name={`${at}.days`} label={t('Days')} options={WEEKDAY_OPTIONS} />
            <TimesRow at={at} />
          </>
        )}
      </ListField>
      <ScopeFields menu={menu} scope={values} />
    </>
  );
}
