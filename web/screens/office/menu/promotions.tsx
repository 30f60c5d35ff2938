import { Button, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PromotionView } from '../../../../api/routes/menu/promotions.js';
import type { Menu } from '../../../../domain/menu/menu.js';
import { covers } from '../../../../domain/menu/shop.js';
import { MINUTE } from '../../../../domain/time.js';
import { useNow } from '../../../shared/format/time.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { usePages } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { MoneyField, NumberField, optionsOf } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';
import { ScopeFields, scopeInWords } from './choices.js';
import { TimeField } from './time-field.js';
import { useMenu } from './use-menu.js';
import './menu.css';

const BLANK: PromotionView = {
  code: '',
  percentOff: 10,
  minSpend: 0,
  startsAt: null,
  endsAt: null,
  items: [],
  categories: [],
  maxUses: null,
  maxUsesPerGuest: null,
};
const KINDS = optionsOf({ percent: t('A percentage off'), amount: t('An amount off') });

export function Promotions(): ReactNode {
  const { money } = useOffice();
  const now = useNow(MINUTE);
  const promotions = usePages('promotions');
  const [opened, open] = useState<PromotionView | null>(null);
  const discountOf = ({ percentOff, amountOff = 0, minSpend }: PromotionView): string =>
    t(minSpend > 0 ? '{amount} off, from {minSpend}' : '{amount} off', {
      amount: percentOff === undefined ? money(amountOff) : `${percentOff}%`,
      minSpend: money(minSpend),
    });

  return (
    <Page
      title={t('Promo codes')}
      about={t('Discounts that guests type at checkout. They work at once, and have no draft.')}
      actions={<Button onClick={() => open(BLANK)}>{t('New promo code')}</Button>}
    >
      <Loaded reading={useMenu(false)}>
        {(menu) => (
          <>
            <Table
              rows={promotions}
              keyOf={({ code = '' }) => code}
              empty={t('There are no promo codes yet. Add one, such as WELCOME10.')}
              columns={[
                {
                  title: t('Code'),
                  cell: (row) => <Open onClick={() => open(row)}>{row.code}</Open>,
                },
                { title: t('Discount'), cell: discountOf },
                { title: t('Applies to'), cell: (row) => scopeInWords(menu, row) },
                {
                  title: t('State'),
                  cell: (row) => <State promotion={row} menu={menu} now={now} />,
                },
                {
                  title: t('Used'),
                  isNumber: true,
                  cell: ({ uses = 0, maxUses }) =>
                    maxUses === null ? uses : t('{uses} of {maxUses}', { uses, maxUses }),
                },
              ]}
            />
            {opened && <PromotionSheet code={opened.code} menu={menu} onClose={() => open(null)} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function State({
  promotion,
  menu,
  now,
}: {
  promotion: PromotionView;
  menu: Menu;
  now: number;
}): ReactNode {
  const { timeZone } = useOffice().place;
  // With its year, since a code may run for several.
  const when = (at: string): string =>
    new Date(at).toLocaleString(navigator.language, {
      timeZone,
      dateStyle: 'medium',
      timeStyle: 'short',
    });
  const { startsAt, endsAt, uses = 0, maxUses } = promotion;
  if (endsAt && Date.parse(endsAt) <= now) return <Tag>{t('Ended')}</Tag>;
  if (maxUses !== null && uses >= maxUses) return <Tag>{t('Used up')}</Tag>;
  const isScoped = promotion.items.length + promotion.categories.length > 0;
  if (isScoped && ![...menu.entries.dish.values()].some((dish) => covers(promotion, dish)))
    return <Tag tone="bad">{t('For no dish')}</Tag>;
  if (startsAt && Date.parse(startsAt) > now)
    return <Tag tone="warning">{t('From {time}', { time: when(startsAt) })}</Tag>;
  return <Tag tone="good">{endsAt ? t('Until {time}', { time: when(endsAt) }) : t('Running')}</Tag>;
}

function PromotionSheet(props: { code?: string; menu: Menu; onClose: () => void }): ReactNode {
  const { code, menu, onClose } = props;
  const { call } = useOffice();
  const fields = (values: PromotionView): ReactNode => (
    <>
      {!code && <CodeField />}
      <DiscountField />
      <MoneyField name="minSpend" label={t('For orders of at least')} />
      <Row>
        <TimeField name="startsAt" label={t('Starts')} />
        <TimeField name="endsAt" label={t('Ends')} />
      </Row>
      <Row>
        <NumberField
          name="maxUses"
          label={t('Uses in all')}
          placeholder={t('No limit')}
          optional="null"
        />
        <NumberField
          name="maxUsesPerGuest"
          label={t('Uses for each guest')}
          placeholder={t('No limit')}
          optional="null"
        />
      </Row>
      <ScopeFields menu={menu} scope={values} />
    </>
  );
  return (
    <Sheet title={code || t('New promo code')} onClose={onClose}>
      {code ? (
        <Editor
          path={`promotions/${code}`}
          onSaved={onClose}
          beside={
            <Action
              ask={t('Delete {code}? Past orders keep their discount.', { code })}
              run={() => call('DELETE', `promotions/${code}`)}
              onDone={onClose}
            >
              {t('Delete')}
            </Action>
          }
        >
          {fields}
        </Editor>
      ) : (
        <Creator
          blank={BLANK}
          path={(values) => `promotions/${values.code ?? ''}`}
          onSaved={onClose}
        >
          {fields}
        </Creator>
      )}
    </Sheet>
  );
}

function CodeField(): ReactNode {
  const { value, set, error } = useField<string>('code');
  return (
    <TextInput
      label={t('Code')}
      description={t('Letters from A to Z, digits and dashes, with no spaces.')}
      required
      pattern="[A-Z0-9][A-Z0-9_.\-]{0,63}"
      value={value}
      error={error}
      onChange={({ target }) => set(target.value.trim().toUpperCase())}
    />
  );
}

function DiscountField(): ReactNode {
  const percent = useField<number | '' | undefined>('percentOff');
  const amount = useField<number | '' | undefined>('amountOff');
  const isPercent = percent.value !== undefined;
  return (
    <Row>
      <NativeSelect
        label={t('Discount')}
        data={KINDS}
        value={isPercent ? 'percent' : 'amount'}
        onChange={({ target }) => {
          percent.set(target.value === 'percent' ? '' : undefined);
          amount.set(target.value === 'amount' ? '' : undefined);
        }}
      />
      {isPercent ? (
        <NumberField name="percentOff" label={t('Percent')} decimals={4} suffix="%" />
      ) : (
        <MoneyField name="amountOff" label={t('Amount')} />
      )}
    </Row>
  );
}
