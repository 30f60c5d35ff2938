import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ReaderView } from '../../../../api/routes/payments/readers.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { CheckField, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';
import { ScreenField } from '../locations/screen-field.js';

const HOW = {
  sandbox: t(
    'In test mode a reader appears on the screen of the till or kiosk, and moves no money.',
  ),
  stripe: t('For Stripe’s internet readers, such as the S700 and the WisePOS E.'),
  square: t('For Square Terminal. Pairing gives you a code to type on it.'),
};

export function Readers(): ReactNode {
  const { call, place } = useOffice();
  const [open, setOpen] = useState<ReaderView | 'new' | null>(null);
  const tablets = useAll('devices').data;
  return (
    <Page title={t('Card readers')}>
      <Panel
        title={t('Paired readers')}
        about={HOW[place.paymentProvider]}
        actions={<Button onClick={() => setOpen('new')}>{t('Pair a reader')}</Button>}
      >
        <Table
          rows={useAll('readers', { everyMs: 3_000 })}
          empty={t('None yet, so cashiers type card numbers.')}
          columns={[
            {
              title: t('Reader'),
              cell: (reader) => <Open onClick={() => setOpen(reader)}>{reader.name}</Open>,
            },
            {
              title: t('Stands at'),
              cell: ({ screen }) =>
                screen === null
                  ? t('Any till')
                  : (tablets?.find(({ id }) => id === screen)?.name ?? t('A revoked tablet')),
            },
            { title: t('State'), cell: (reader) => <State {...reader} /> },
            {
              title: '',
              cell: ({ id, name }) => (
                <Action
                  size="xs"
                  ask={t('{name} takes no more payments.', { name })}
                  run={() => call('DELETE', `readers/${id}`)}
                >
                  {t('Remove')}
                </Action>
              ),
            },
          ]}
        />
      </Panel>
      {open && <ReaderSheet reader={open === 'new' ? null : open} onClose={() => setOpen(null)} />}
    </Page>
  );
}

function ReaderSheet({
  reader,
  onClose,
}: {
  reader: ReaderView | null;
  onClose: () => void;
}): ReactNode {
  const { call, place } = useOffice();
  const { name = '', screen = null, asksForTip = false } = reader ?? {};
  return (
    <Sheet title={reader?.name ?? t('Pair a reader')} onClose={onClose}>
      <Form<BodyOf<'POST', 'readers'>>
        initial={{ name, screen, asksForTip }}
        label={reader ? t('Save') : t('Pair')}
        submit={(body) =>
          (reader
            ? call('POST', `readers/${reader.id}/settings`, { body })
            : call('POST', 'readers', { body })
          ).then(onClose)
        }
      >
        <TextField name="name" label={t('Name')} />
        {!reader && place.paymentProvider === 'stripe' && (
          <TextField
            name="registrationCode"
            label={t('Code on the reader')}
            description={t('In the reader’s settings, choose to generate a pairing code.')}
          />
        )}
        <ScreenField
          description={t('A kiosk uses only its own reader. With no choice, any till can use it.')}
        />
        <CheckField
          name="asksForTip"
          label={t('Asks the guest for a tip')}
          description={
            place.paymentProvider === 'stripe'
              ? t('Set the choices in Stripe’s dashboard, under Terminal.')
              : undefined
          }
        />
      </Form>
    </Sheet>
  );
}

function State({ status, pairingCode }: ReaderView): ReactNode {
  if (status === 'ready') return <Tag tone="good">{t('Paired')}</Tag>;
  if (status === 'pairing')
    return rich('On the terminal, sign in with the device code {code}', {
      code: <b>{pairingCode}</b>,
    });
  return (
    <Tag tone="bad">
      {t(
        status === 'code_expired'
          ? 'Its code ran out. Pair it again'
          : 'Paired with another account',
      )}
    </Tag>
  );
}
