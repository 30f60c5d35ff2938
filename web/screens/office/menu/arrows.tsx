import { ActionIcon } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Move } from '../../../../domain/menu/move.js';
import { t } from '../../../shared/words/translate.js';
import { useChange } from '../kit/data.js';
import { useField } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Problem } from '../kit/page.js';
import type { Target } from './use-menu.js';

/** Moves a dish or a category among its `siblings`, at once. */
export function EntryArrows(props: {
  kind: Move['kind'];
  entry: { id: string; name: string };
  siblings: { id: string }[];
  target: Target;
}): ReactNode {
  const { kind, entry, siblings, target } = props;
  const { call } = useOffice();
  const others = siblings.filter(({ id }) => id !== entry.id);
  const { mutate, error } = useChange((to: number) =>
    call('POST', target.at('menu/move'), {
      body: { kind, id: entry.id, before: others[to]?.id ?? null } satisfies Move,
    }),
  );
  const index = siblings.findIndex(({ id }) => id === entry.id);
  return (
    <>
      <Arrows name={entry.name} index={index} count={siblings.length} onMove={mutate} />
      <Problem error={error} />
    </>
  );
}

/** Moves an item, such as `variants.1`, within its list in a form. */
export function ItemArrows({ at, name }: { at: string; name: string }): ReactNode {
  const dot = at.lastIndexOf('.');
  const index = Number(at.slice(dot + 1));
  const { value: items, set } = useField<unknown[]>(at.slice(0, dot));
  const move = (to: number): void => set(items.toSpliced(index, 1).toSpliced(to, 0, items[index]));
  return <Arrows name={name} index={index} count={items.length} onMove={move} />;
}

function Arrows(props: {
  name: string;
  index: number;
  count: number;
  onMove: (to: number) => void;
}): ReactNode {
  const { name, index, count, onMove } = props;
  if (count < 2) return null;
  const ways = [
    { label: t('Move {name} up', { name }), sign: '↑', to: index - 1 },
    { label: t('Move {name} down', { name }), sign: '↓', to: index + 1 },
  ];
  return (
    <span className="menu-arrows">
      {ways.map(({ label, sign, to }) => (
        <ActionIcon
          key={sign}
          variant="default"
          aria-label={label}
          disabled={to < 0 || to >= count}
          onClick={() => onMove(to)}
        >
          {sign}
        </ActionIcon>
      ))}
    </span>
  );
}
