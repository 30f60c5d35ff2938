import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { DrawerView } from '../../../../api/routes/books/drawers.js';
import type { Location } from '../../../../domain/locations/location.js';
import type { Approval } from '../../../../domain/staff/access.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { CheckField, ChoicesField, MoneyField, optionsOf, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { freshId, ListField } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';

const APPROVALS: Record<Approval, string> = {
  void: t('Void what is paid or cooking'),
  comp: t('Comp'),
  discount: t('Discount'),
  refund: t('verb|Refund'),
  no_sale: t('Open the drawer or pay out'),
  override: t('Sell when closed or out of stock'),
};

export function TillSettings(): ReactNode {
  return (
    <Page title={t('Till and cash')}>
      <Drawers />
      <div className="panel narrow">
        <Editor<Location>
          path=""
          toBody={(place) => ({ ...place, smallestCoin: place.smallestCoin ?? 1 })}
        >
          <CheckField
            name="tillsNeedPin"
            label={t('A till sells only for someone who has given their PIN')}
            description={t(
              'Give everyone a PIN under Staff first. A till locks after two idle minutes.',
            )}
          />
          <ChoicesField
            name="approvals"
            label={t('A cashier needs a manager’s PIN to')}
            description={t('Without the tick, only managers can refund.')}
            options={optionsOf(APPROVALS)}
          />
          <MoneyField
            name="smallestCoin"
            label={t('Round cash to')}
            description={t('The smallest coin, such as 0.05. Cards are never rounded.')}
            optional="absent"
          />
          <ListField
            name="tenders"
            label={t('Other ways to pay')}
            noun={t('way to pay')}
            blank={() => ({ id: freshId(), name: '' })}
          >
            {(at) => (
              <TextField
                name={`${at}.name`}
                label={t('Name')}
                placeholder={t('Bank terminal, or meal vouchers')}
              />
            )}
          </ListField>
        </Editor>
      </div>
    </Page>
  );
}

function Drawers(): ReactNode {
  const { call } = useOffice();
  const [open, setOpen] = useState<Pick<DrawerView, 'id' | 'name'> | null>(null);
  const close = (): void => setOpen(null);
  const reading = useAll('drawers');
  return (
    <Panel
      title={t('Drawers')}
      about={t(
        'With a drawer, tills take cash only during a shift, which begins with a float and ends with a count.',
      )}
      actions={
        <Button onClick={() => setOpen({ id: freshId(), name: '' })}>{t('New drawer')}</Button>
      }
    >
      <Table
        rows={{ ...reading, data: reading.data?.filter(({ isCourier }) => !isCourier) }}
        empty={t('None yet, so cash is not counted. Add one for each till.')}
        columns={[
          {
            title: t('Drawer'),
            cell: (drawer) => <Open onClick={() => setOpen(drawer)}>{drawer.name}</Open>,
          },
          {
            title: t('State'),
            cell: ({ openShift }) => (
              <Tag tone={openShift ? 'good' : undefined}>
                {t(openShift ? 'Shift open' : 'No shift')}
              </Tag>
            ),
          },
          {
            title: '',
            cell: ({ id, openShift }) =>
              !openShift && (
                <Action
                  size="xs"
                  ask={t('Its past shifts stay.')}
                  run={() => call('DELETE', `drawers/${id}`)}
                >
                  {t('Delete')}
                </Action>
              ),
          },
        ]}
      />
      {open && (
        <Sheet title={open.name || t('New drawer')} onClose={close}>
          <Form
            initial={{ name: open.name }}
            submit={(body) => call('PUT', `drawers/${open.id}`, { body }).then(close)}
          >
            <TextField name="name" label={t('Name')} />
          </Form>
        </Sheet>
      )}
    </Panel>
  );
}
