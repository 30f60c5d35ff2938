import type { ReactNode } from 'react';
import type { AccountKind } from '../../../../domain/value-accounts/account.js';
import { t } from '../../../shared/words/translate.js';
import { Copyable } from '../kit/copyable.js';
import { useRead } from '../kit/data.js';
import { ChoiceField, MoneyField, optionsOf, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { OptionalPart, Row } from '../kit/groups.js';

export const PERIOD_NAMES = { day: t('A day'), week: t('A week'), month: t('A month') };

export function TermsFields({ kind }: { kind: AccountKind }): ReactNode {
  const groups = useRead('menu').data?.priceGroups ?? [];
  const { value: group } = useField<string | undefined>('group');
  return (
    <>
      <TextField name="name" label={t('Name')} optional="absent" />
      {kind !== 'gift' && (
        <>
          <Row>
            <TextField
              name="reference"
              label={t('Reference')}
              placeholder={t('Staff number, or cost centre')}
              optional="absent"
            />
            <ChoiceField
              name="group"
              label={t('Price group')}
              optional="absent"
              options={[...new Set([...groups, group ?? []].flat())].map((value) => ({
                value,
                label: value,
              }))}
            />
          </Row>
          <MoneyField
            name="creditLimit"
            label={t('Credit limit')}
            description={t('How much it may owe.')}
            optional="absent"
          />
          <OptionalPart
            name="allowance"
            off="absent"
            label={t('It has an allowance')}
            description={t('That is spent first, and what is left of it lapses.')}
            blank={{ amount: '', per: 'day' }}
          >
            <Row>
              <MoneyField name="allowance.amount" label={t('Allowance')} />
              <ChoiceField
                name="allowance.per"
                label={t('For')}
                options={optionsOf(PERIOD_NAMES)}
              />
              <TextField name="allowance.payer" label={t('Paid by')} optional="absent" />
            </Row>
          </OptionalPart>
        </>
      )}
    </>
  );
}

export function OwnCodeField(): ReactNode {
  return (
    <TextField
      name="code"
      label={t('Badge or card number')}
      description={t(
        'It works only at tills and kiosks. Leave it empty for a code that also works online.',
      )}
      optional="absent"
    />
  );
}

export function NewCode({ code }: { code: string }): ReactNode {
  return (
    <Copyable
      label={t('Its code')}
      value={code}
      about={t('It is shown only now. Whoever has it can spend from the account.')}
    />
  );
}
