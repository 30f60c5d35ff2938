import { Button, NativeSelect } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { EightySixView } from '../../../../api/routes/menu/eighty-sixes.js';
import { allGroupsOf, type Menu } from '../../../../domain/menu/menu.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { CheckField, ChoiceField, optionsOf, TextField, type Option } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Panel, Sheet } from '../kit/page.js';
import { Open, Table } from '../kit/table.js';
import { dishOptions } from './choices.js';
import { TimeField } from './time-field.js';
import { some } from './words.js';

type Values = Pick<EightySixView, 'kind' | 'id' | 'reason' | 'keepOrders' | 'until'>;

const REFRESH_MS = 15_000;
const TITLES = { item: t('86 a dish'), option: t('86 an option') };
const ENDS = optionsOf({
  hour: t('For an hour'),
  day: t('For the rest of the day'),
  lifted: t('Until I bring it back'),
  '': t('Until a set time'),
});

const pathOf = ({ kind, id }: Values): `86/${Values['kind']}s/${string}` => `86/${kind}s/${id}`;

export function EightySixes({ menu }: { menu: Menu }): ReactNode {
  const { call, when } = useOffice();
  const entries = useAll('86', { everyMs: REFRESH_MS });
  const choices = useMemo(() => ({ item: dishOptions(menu), option: optionChoices(menu) }), [menu]);
  const [opened, open] = useState<Values | null>(null);
  const close = (): void => open(null);
  const nameOf = ({ kind, id }: Values): string =>
    choices[kind].find(({ value }) => value === id)?.label ?? t('No longer on the menu');
  const form = {
    onSaved: close,
    toBody: ({ reason, keepOrders, until }: Values) => ({
      reason,
      keepOrders,
      until: until ?? 'lifted',
    }),
  };

  return (
    <Panel
      title={t('Off the menu')}
      actions={(['item', 'option'] as const).map((kind) => (
        <Button
          key={kind}
          variant={kind === 'item' ? 'filled' : 'default'}
          onClick={() => open({ kind, id: '', reason: null, keepOrders: false, until: 'hour' })}
        >
          {TITLES[kind]}
        </Button>
      ))}
    >
      <Table
        rows={entries}
        keyOf={pathOf}
        empty={t('Nothing is 86ed. When the kitchen runs out of something, take it off here.')}
        columns={[
          { title: t('What'), cell: (row) => <Open onClick={() => open(row)}>{nameOf(row)}</Open> },
          { title: t('Why'), cell: ({ reason }) => reason },
          {
            title: t('Until'),
            cell: ({ until }) => (until ? when(until) : t('It is brought back')),
          },
          {
            title: '',
            cell: (row) => (
              <Action run={() => call('DELETE', pathOf(row))}>{t('Bring back')}</Action>
            ),
          },
        ]}
      />
      {opened && (
        <Sheet
          title={opened.id ? t('86 {name}', { name: nameOf(opened) }) : TITLES[opened.kind]}
          onClose={close}
        >
          {opened.id ? (
            <Editor {...form} path={pathOf(opened)}>
              <Terms />
            </Editor>
          ) : (
            <Creator {...form} blank={opened} path={pathOf}>
              <ChoiceField
                name="id"
                label={opened.kind === 'item' ? t('Dish') : t('Option')}
                options={choices[opened.kind]}
              />
              <Terms />
            </Creator>
          )}
        </Sheet>
      )}
    </Panel>
  );
}

function Terms(): ReactNode {
  const { value: until, set } = useField<string | null>('until');
  const [end, setEnd] = useState(until === null ? 'lifted' : until === 'hour' ? until : '');
  return (
    <>
      <Row>
        <NativeSelect
          label={t('How long')}
          data={ENDS}
          value={end}
          onChange={({ target }) => {
            setEnd(target.value);
            set(target.value);
          }}
        />
        {end === '' && <TimeField name="until" label={t('Until')} required />}
      </Row>
      <TextField name="reason" label={t('Reason')} optional="null" />
      <CheckField
        name="keepOrders"
        label={t('Orders that have it already can still be made')}
        description={t('Otherwise their guests are asked to swap, drop or cancel.')}
      />
    </>
  );
}

/** An option goes off wherever its id is offered, so its name says on which dishes. */
function optionChoices(menu: Menu): Option[] {
  const found = new Map<string, { name: string; dishes: string[] }>();
  for (const dish of menu.entries.dish.values()) {
    for (const { id, name } of allGroupsOf(menu, dish).flatMap(({ options }) => options)) {
      const entry = found.get(id) ?? { name, dishes: [] };
      entry.dishes.push(dish.name);
      found.set(id, entry);
    }
  }
  return [...found]
    .map(([value, { name, dishes }]) => ({
      value,
      label: t('{option} (on {dishes})', { option: name, dishes: some(dishes) }),
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
