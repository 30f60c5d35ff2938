import { Button, NativeSelect } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { EightySixView } from '../../../../api/routes/menu/eighty-sixes.js';
import { allGroupsOf, type Menu } from '../../../../domain/menu/menu.js';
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
const NOUNS = { item: 'a dish', option: 'an option' };
const ENDS = optionsOf({
  hour: 'For an hour',
  day: 'For the rest of the day',
  lifted: 'Until I bring it back',
  '': 'Until a set time',
});

const pathOf = ({ kind, id }: Values): `86/${Values['kind']}s/${string}` => `86/${kind}s/${id}`;

export function EightySixes({ menu }: { menu: Menu }): ReactNode {
  const { call, when } = useOffice();
  const entries = useAll('86', { everyMs: REFRESH_MS });
  const choices = useMemo(() => ({ item: dishOptions(menu), option: optionChoices(menu) }), [menu]);
  const [opened, open] = useState<Values | null>(null);
  const close = (): void => open(null);
  const nameOf = ({ kind, id }: Values): string =>
    choices[kind].find(({ value }) => value === id)?.label ?? 'No longer on the menu';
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
      title="Off the menu"
      actions={(['item', 'option'] as const).map((kind) => (
        <Button
          key={kind}
          variant={kind === 'item' ? 'filled' : 'default'}
          onClick={() => open({ kind, id: '', reason: null, keepOrders: false, until: 'hour' })}
        >
          86 {NOUNS[kind]}
        </Button>
      ))}
    >
      <Table
        rows={entries}
        keyOf={pathOf}
        empty="Nothing is 86ed. When the kitchen runs out of something, take it off here."
        columns={[
          { title: 'What', cell: (row) => <Open onClick={() => open(row)}>{nameOf(row)}</Open> },
          { title: 'Why', cell: ({ reason }) => reason },
          { title: 'Until', cell: ({ until }) => (until ? when(until) : 'It is brought back') },
          {
            title: '',
            cell: (row) => <Action run={() => call('DELETE', pathOf(row))}>Bring back</Action>,
          },
        ]}
      />
      {opened && (
        <Sheet title={`86 ${opened.id ? nameOf(opened) : NOUNS[opened.kind]}`} onClose={close}>
          {opened.id ? (
            <Editor {...form} path={pathOf(opened)}>
              <Terms />
            </Editor>
          ) : (
            <Creator {...form} blank={opened} path={pathOf}>
              <ChoiceField
                name="id"
                label={opened.kind === 'item' ? 'Dish' : 'Option'}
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
          label="How long"
          data={ENDS}
          value={end}
          onChange={({ target }) => {
            setEnd(target.value);
            set(target.value);
          }}
        />
        {end === '' && <TimeField name="until" label="Until" required />}
      </Row>
      <TextField name="reason" label="Reason" optional="null" />
      <CheckField
        name="keepOrders"
        label="Orders that have it already can still be made"
        description="Otherwise their guests are asked to swap, drop or cancel."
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
    .map(([value, { name, dishes }]) => ({ value, label: `${name} (on ${some(dishes)})` }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
