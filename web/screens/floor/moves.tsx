import { useState, type ReactNode } from 'react';
import type { Move } from '../../../application/tables/changes.js';
import { layOut } from '../../../domain/tables/table.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { seatName, titleOf } from '../../shared/tables/check-lines.js';
import { ChoiceChips } from '../../shared/tables/choice-chips.js';
import { useLinePicker } from '../../shared/till/use-line-picker.js';
import { t } from '../../shared/words/translate.js';
import { FormSheet } from './form-sheet.js';
import { seatChoices, type CheckProps } from './round-page.js';
import { Guests } from './seat-sheet.js';
import { openChecks } from './use-floor.js';

export interface ChangeProps extends CheckProps {
  onDone: (check: CheckView) => void;
  onClose: () => void;
}

type Choice = [label: string, move: Move];

export function MoveTable(props: ChangeProps): ReactNode {
  const taken = openChecks(props.floor).map(({ table }) => table);
  const choices = layOut(props.floor.tables ?? [])
    .flatMap(({ tables }) => tables)
    .filter(({ id }) => !taken.includes(id))
    .map(({ id, name }): Choice => [name, { table: id }]);
  return <MoveSheet {...props} title={t('Move to another table')} choices={choices} />;
}

export function Merge(props: ChangeProps): ReactNode {
  const choices = otherChecks(props).map(([label, toCheck]): Choice => [label, { toCheck }]);
  return <MoveSheet {...props} title={t('Merge into another check')} choices={choices} />;
}

export function HandOver(props: ChangeProps): ReactNode {
  const choices = props.floor.waiters
    .filter(({ id }) => id !== props.check.waiter)
    .map(({ id, name }): Choice => [name, { waiter: id }]);
  return <MoveSheet {...props} title={t('Hand to a colleague')} choices={choices} />;
}

export function MoveDishes(props: ChangeProps): ReactNode {
  const { fields, lines = [] } = useLinePicker(props.check, { offersWhole: false });
  const choices = [
    ...seatChoices(props.check).map(([seat]): Choice => [
      seatName(seat),
      { seat: seat ?? null, lines },
    ]),
    ...otherChecks(props).map(([label, toCheck]): Choice => [label, { toCheck, lines }]),
  ];
  return (
    <MoveSheet {...props} title={t('Move dishes')} choices={choices} isComplete={lines.length > 0}>
      {fields}
    </MoveSheet>
  );
}

export function CountGuests({ check, api, onDone, onClose }: ChangeProps): ReactNode {
  const [guests, setGuests] = useState(check.guests ?? 1);
  return (
    <FormSheet
      title={t('Number of guests')}
      label={t('Save')}
      send={() => api.move({ guests })}
      {...{ onDone, onClose }}
    >
      <Guests value={guests} onChange={setGuests} />
    </FormSheet>
  );
}

interface MoveProps extends ChangeProps {
  title: string;
  choices: Choice[];
  isComplete?: boolean;
  children?: ReactNode;
}

function MoveSheet(props: MoveProps): ReactNode {
  const { api, title, choices, isComplete = true, onDone, onClose, children } = props;
  // Not by its place in the list, which changes as colleagues seat and close tables.
  const targetOf = (move: Move): string => JSON.stringify({ ...move, lines: undefined });
  const [target, setTarget] = useState('');
  const [, move] = choices.find(([, each]) => targetOf(each) === target) ?? [];
  return (
    <FormSheet
      {...{ title, onDone, onClose }}
      label={t('verb|Move')}
      send={move && isComplete ? () => api.move(move) : undefined}
    >
      {children}
      {choices.length === 0 ? (
        <p className="quiet">{t('There is none to choose from just now.')}</p>
      ) : (
        <ChoiceChips
          label={t('To')}
          choices={choices.map(([label, each]) => [targetOf(each), label])}
          value={target}
          onChange={setTarget}
        />
      )}
    </FormSheet>
  );
}

function otherChecks({ floor, check }: CheckProps): [label: string, id: string][] {
  return openChecks(floor)
    .filter(({ id }) => id !== check.id)
    .map((other) => [titleOf(other), other.id]);
}
