import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Location } from '../../../../domain/locations/location.js';
import {
  layOut,
  PLAN,
  USUAL_OPEN_HOURS,
  type Area,
  type Place,
  type Table,
} from '../../../../domain/tables/table.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { CheckField, NumberField, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { freshId, OptionalPart, Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel, Sheet } from '../kit/page.js';
import './floor-plan.css';

export function FloorPlan(): ReactNode {
  const { place } = useOffice();
  const reading = useAll('tables');
  const tables = reading.data ?? [];
  const [open, setOpen] = useState<Table | null>(null);
  const add = (where: Pick<Table, 'area' | 'place'>): void => {
    const highest = Math.max(0, ...tables.map(({ name }) => Number(name) || 0));
    setOpen({ id: freshId(), name: `${highest + 1}`, seats: 4, ...where });
  };
  const linkTo =
    (href: string) =>
    (words: ReactNode): ReactNode => (
      <a href={href} target="_blank" rel="noreferrer">
        {words}
      </a>
    );

  return (
    <Page
      title={t('Floor')}
      about={rich(
        'Waiters open <floor>the floor</floor> on a phone, and pair it as a counter screen. Each table has a <codes>QR code</codes>.',
        { floor: linkTo(`/floor/${place.id}`), codes: linkTo(`/tables/${place.id}`) },
      )}
      actions={<Button onClick={() => add({})}>{t('New table')}</Button>}
    >
      <Loaded reading={reading}>
        {() =>
          tables.length === 0 ? (
            <p className="nothing">
              {t('No tables yet. Add the first, and then tap where the others stand.')}
            </p>
          ) : (
            layOut(tables).map((area) => (
              <AreaPlan key={area.name} area={area} onOpen={setOpen} onAdd={add} />
            ))
          )
        }
      </Loaded>
      <div className="panel narrow">
        <Editor<Location> path="">
          <ServiceFields />
        </Editor>
      </div>
      {open && (
        <TableSheet
          table={open}
          isNew={!tables.some(({ id }) => id === open.id)}
          onClose={() => setOpen(null)}
        />
      )}
    </Page>
  );
}

interface AreaProps {
  area: Area;
  onOpen: (table: Table) => void;
  onAdd: (where: Pick<Table, 'area' | 'place'>) => void;
}

function AreaPlan({ area: { name, tables }, onOpen, onAdd }: AreaProps): ReactNode {
  const rows = Math.min(PLAN.rows, Math.max(...tables.map(({ place }) => place.row)) + 1);
  const places = Array.from({ length: rows * PLAN.columns }, (_, cell): Place => ({
    row: Math.floor(cell / PLAN.columns) + 1,
    column: (cell % PLAN.columns) + 1,
  }));
  return (
    <Panel title={name || t('Tables')}>
      <div className="floor-plan">
        {places.map(({ row, column }) => {
          const table = tables.find(({ place }) => place.row === row && place.column === column);
          return table ? (
            <button key={table.id} type="button" data-table onClick={() => onOpen(table)}>
              {table.name}
            </button>
          ) : (
            <button
              key={`${row}-${column}`}
              type="button"
              aria-label={t('New table in row {row}, column {column}', { row, column })}
              onClick={() => onAdd({ area: name || undefined, place: { row, column } })}
            >
              +
            </button>
          );
        })}
      </div>
    </Panel>
  );
}

function TableSheet({
  table,
  isNew,
  onClose,
}: {
  table: Table;
  isNew: boolean;
  onClose: () => void;
}): ReactNode {
  const { call } = useOffice();
  const path = `tables/${table.id}` as const;
  return (
    <Sheet
      title={isNew ? t('New table') : t('Table {name}', { name: table.name })}
      onClose={onClose}
    >
      <Form
        initial={table}
        submit={(body) => call('PUT', path, { body }).then(onClose)}
        beside={
          !isNew && (
            <Action
              ask={t('Its past checks stay.')}
              run={() => call('DELETE', path)}
              onDone={onClose}
            >
              {t('Delete')}
            </Action>
          )
        }
      >
        <Row>
          <TextField name="name" label={t('Name or number')} />
          <NumberField name="seats" label={t('Seats')} optional="absent" />
        </Row>
        <TextField
          name="area"
          label={t('Area')}
          placeholder={t('Terrace, or upstairs')}
          optional="absent"
        />
        {table.place && (
          <Row>
            <NumberField name="place.row" label={t('Row')} />
            <NumberField name="place.column" label={t('Column')} />
          </Row>
        )}
      </Form>
    </Sheet>
  );
}

function ServiceFields(): ReactNode {
  return (
    <>
      <CheckField
        name="tableService.guestsMayJoin"
        label={t('Guests can add to their table’s check, and pay it, from their phones')}
        description={t(
          'They need the check’s code, which the waiter shows them and the bill carries.',
        )}
      />
      <OptionalPart
        name="tableService.serviceCharge"
        label={t('A service charge for large parties')}
        blank={{ percent: 15, fromGuests: 8 }}
      >
        <Row>
          <NumberField
            name="tableService.serviceCharge.percent"
            label={t('Charge')}
            decimals={2}
            suffix="%"
          />
          <NumberField
            name="tableService.serviceCharge.fromGuests"
            label={t('From so many guests')}
          />
        </Row>
      </OptionalPart>
      <NumberField
        name="tableService.caseAfterHours"
        label={t('Hours until an open check becomes a case')}
        placeholder={`${USUAL_OPEN_HOURS}`}
        optional="absent"
      />
    </>
  );
}
