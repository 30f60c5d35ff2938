import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { SCOPES, type Scope } from '../../../../domain/staff/access.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { Copyable } from '../kit/copyable.js';
import { useAll } from '../kit/data.js';
import { ChoicesField, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';

type Values = BodyOf<'POST', 'api-keys'> & { endsOn?: string };

const SCOPE_NAMES: Record<Scope, string> = {
  read_location: t('Read location'),
  manage_location: t('Manage location'),
  manage_menu: t('Manage menu'),
  eighty_six: t('86 dishes'),
  manage_stock: t('Manage stock'),
  read_books: t('Read books'),
  handle_cases: t('Handle cases'),
  read_orders: t('Read orders'),
  read_contacts: t('Read contacts'),
  place_orders: t('Place orders'),
  cancel_orders: t('Cancel orders'),
  edit_orders: t('Edit orders'),
  refund_orders: t('Refund orders'),
  take_payments: t('Take payments'),
  run_service: t('Run service'),
  cook: t('verb|Cook'),
  dispatch: t('Dispatch'),
  hand_over: t('Hand over'),
};

export function ApiKeys(): ReactNode {
  const { call } = useOffice();
  const [sheet, setSheet] = useState<{ token?: string } | null>(null);

  async function make({ endsOn, ...terms }: Values): Promise<void> {
    const body = { ...terms, expiresAt: endsOn && new Date(`${endsOn}T23:59:59`).toISOString() };
    setSheet(await call('POST', 'api-keys', { body }));
  }

  return (
    <Page
      title={t('API keys')}
      about={t('For other programs, at this location only.')}
      actions={<Button onClick={() => setSheet({})}>{t('New key')}</Button>}
    >
      <Table
        rows={useAll('api-keys')}
        empty={t('No keys. Make one for each program that needs access.')}
        columns={[
          { title: t('Key'), cell: ({ name }) => name },
          {
            title: t('verb|May'),
            cell: ({ scopes }) => scopes.map((scope) => SCOPE_NAMES[scope]).join(', '),
          },
          {
            title: t('Good until'),
            cell: ({ active, expiresAt }) =>
              active ? (
                new Date(expiresAt).toLocaleDateString()
              ) : (
                <Tag tone="bad">{t('Ended')}</Tag>
              ),
          },
          {
            title: '',
            cell: ({ id, name }) => (
              <Action
                size="xs"
                ask={t('{name} loses its access at once.', { name })}
                run={() => call('DELETE', `api-keys/${id}`)}
              >
                {t('Revoke')}
              </Action>
            ),
          },
        ]}
      />
      {sheet && (
        <Sheet
          title={t('New key')}
          about={t('It ends if you leave the staff.')}
          onClose={() => setSheet(null)}
        >
          {sheet.token ? (
            <Copyable
              label={t('Key')}
              about={t('Copy it now. It is not shown again.')}
              value={sheet.token}
            />
          ) : (
            <Form<Values> initial={{ scopes: [] }} label={t('Make the key')} submit={make}>
              <TextField name="name" label={t('Name')} />
              <ChoicesField
                name="scopes"
                label={t('It may')}
                options={SCOPES.map((value) => ({ value, label: SCOPE_NAMES[value] }))}
              />
              <TextField
                name="endsOn"
                label={t('Last day')}
                type="date"
                description={t('Left empty, it lasts ten years.')}
                optional="absent"
              />
            </Form>
          )}
        </Sheet>
      )}
    </Page>
  );
}
