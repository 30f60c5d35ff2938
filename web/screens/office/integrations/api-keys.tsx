import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { SCOPES, type Scope } from '../../../../domain/staff/access.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { Action } from '../kit/action.js';
import { Copyable } from '../kit/copyable.js';
import { useAll } from '../kit/data.js';
import { ChoicesField, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';

type Values = BodyOf<'POST', 'api-keys'> & { endsOn?: string };

const labelOf = (scope: Scope): string =>
  scope === 'eighty_six' ? '86 dishes' : sentenceOf(scope);

export function ApiKeys(): ReactNode {
  const { call } = useOffice();
  const [sheet, setSheet] = useState<{ token?: string } | null>(null);

  async function make({ endsOn, ...terms }: Values): Promise<void> {
    const body = { ...terms, expiresAt: endsOn && new Date(`${endsOn}T23:59:59`).toISOString() };
    setSheet(await call('POST', 'api-keys', { body }));
  }

  return (
    <Page
      title="API keys"
      about="For other programs, at this location only."
      actions={<Button onClick={() => setSheet({})}>New key</Button>}
    >
      <Table
        rows={useAll('api-keys')}
        empty="No keys. Make one for each program that needs access."
        columns={[
          { title: 'Key', cell: ({ name }) => name },
          { title: 'May', cell: ({ scopes }) => scopes.map(labelOf).join(', ') },
          {
            title: 'Good until',
            cell: ({ active, expiresAt }) =>
              active ? new Date(expiresAt).toLocaleDateString() : <Tag tone="bad">Ended</Tag>,
          },
          {
            title: '',
            cell: ({ id, name }) => (
              <Action
                size="xs"
                ask={`${name} loses its access at once.`}
                run={() => call('DELETE', `api-keys/${id}`)}
              >
                Revoke
              </Action>
            ),
          },
        ]}
      />
      {sheet && (
        <Sheet
          title="New key"
          about="It ends if you leave the staff."
          onClose={() => setSheet(null)}
        >
          {sheet.token ? (
            <Copyable label="Key" about="Copy it now. It is not shown again." value={sheet.token} />
          ) : (
            <Form<Values> initial={{ scopes: [] }} label="Make the key" submit={make}>
              <TextField name="name" label="Name" />
              <ChoicesField
                name="scopes"
                label="It may"
                options={SCOPES.map((value) => ({ value, label: labelOf(value) }))}
              />
              <TextField
                name="endsOn"
                label="Last day"
                type="date"
                description="Left empty, it lasts ten years."
                optional="absent"
              />
            </Form>
          )}
        </Sheet>
      )}
    </Page>
  );
}
