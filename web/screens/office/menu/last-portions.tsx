import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Menu } from '../../../../domain/menu/menu.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { ChoiceField, NumberField } from '../kit/fields.js';
import { useOffice } from '../kit/office.js';
import { Panel, Sheet } from '../kit/page.js';
import { Open, Table } from '../kit/table.js';
import { dishOptions } from './choices.js';

const REFRESH_MS = 15_000;
const BLANK = { item: '', left: 10 };

const pathOf = ({ item }: { item: string }): `portions/${string}` => `portions/${item}`;

export function LastPortions({ menu }: { menu: Menu }): ReactNode {
  const { call } = useOffice();
  const counted = useAll('portions', { everyMs: REFRESH_MS });
  const [opened, open] = useState<typeof BLANK | null>(null);
  const close = (): void => open(null);
  const nameOf = ({ item }: typeof BLANK): string =>
    menu.entries.dish.get(item)?.name ?? t('No longer on the menu');
  const form = { onSaved: close, toBody: ({ left }: typeof BLANK) => ({ left }) };
  const leftField = <NumberField name="left" label={t('Portions left to sell')} />;

  return (
    <Panel
      title={t('Last portions')}
      about={t(
        'A dish counts down with each order and goes off at none. The count ends with the day.',
      )}
      actions={
        <Button variant="default" onClick={() => open(BLANK)}>
          {t('Count down a dish')}
        </Button>
      }
    >
      <Table
        rows={counted}
        keyOf={pathOf}
        empty={t('No dish is being counted down. Start when only a few are left.')}
        columns={[
          { title: t('Dish'), cell: (row) => <Open onClick={() => open(row)}>{nameOf(row)}</Open> },
          { title: t('Left'), isNumber: true, cell: ({ left }) => left },
          {
            title: '',
            cell: (row) => (
              <Action run={() => call('DELETE', pathOf(row))}>{t('Stop counting')}</Action>
            ),
          },
        ]}
      />
      {opened && (
        <Sheet title={opened.item ? nameOf(opened) : t('Count down a dish')} onClose={close}>
          {opened.item ? (
            <Editor {...form} path={pathOf(opened)}>
              {leftField}
            </Editor>
          ) : (
            <Creator {...form} blank={BLANK} path={pathOf}>
              <ChoiceField name="item" label={t('Dish')} options={dishOptions(menu)} />
              {leftField}
            </Creator>
          )}
        </Sheet>
      )}
    </Panel>
  );
}
