import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PrintDeviceView } from '../../../../api/routes/kitchen/print-devices.js';
import { hasPrinter } from '../../../../domain/locations/location.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { t } from '../../../shared/words/translate.js';
import { Copyable } from '../kit/copyable.js';
import { useAll, useRead } from '../kit/data.js';
import {
  CheckField,
  ChoiceField,
  named,
  NumberField,
  optionsOf,
  TextField,
} from '../kit/fields.js';
import { Form, useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { ScreenField } from './screen-field.js';

const KINDS = {
  network: t('Hotpass calls it (ESC/POS, on the same network)'),
  cloudprnt: t('It calls Hotpass (Star CloudPRNT)'),
  epson: t('It calls Hotpass (Epson Server Direct Print)'),
};

const BLANK = { kind: 'network', name: '', port: 9100, columns: 42, printsReceipts: true } as const;

interface Props {
  printer: PrintDeviceView | null;
  onClose: (saved?: PrintDeviceView) => void;
}

export function PrinterSheet({ printer, onClose }: Props): ReactNode {
  const { call, place } = useOffice();
  const drawers = useAll('drawers').data?.filter(({ isCourier }) => !isCourier);
  const others = place.stations.filter(
    (each) => hasPrinter(each) && (!printer || each.printDevice !== printer.id),
  );

  type Body = BodyOf<'POST', 'print-devices'>;
  async function submit({
    kind,
    name,
    host,
    port,
    columns,
    fallbackStation,
    printsReceipts,
    screen,
    drawer,
  }: Body): Promise<void> {
    const body = {
      name,
      columns,
      fallbackStation,
      printsReceipts,
      screen,
      drawer,
      ...(kind === 'network' && { host, port }),
    };
    onClose(
      await (printer
        ? call('POST', `print-devices/${printer.id}/settings`, { body })
        : call('POST', 'print-devices', { body: { ...body, kind } })),
    );
  }
  return (
    <Sheet title={printer?.name ?? t('New printer')} onClose={() => onClose()}>
      <Form<Body> initial={printer ?? BLANK} submit={submit}>
        {({ kind, printsReceipts }) => (
          <>
            <TextField name="name" label={t('Name')} />
            {!printer && (
              <ChoiceField name="kind" label={t('Connection')} options={optionsOf(KINDS)} />
            )}
            {kind === 'network' && <AddressFields />}
            <ColumnsField name="columns" />
            <CheckField name="printsReceipts" label={t('Prints receipts, bills and reports')} />
            {printsReceipts && (
              <ScreenField description={t('With no choice, any till can use it.')} />
            )}
            <ChoiceField
              name="drawer"
              label={t('Drawer that is plugged into it')}
              description={t(
                'It opens whenever cash moves in it. Add drawers under Till and cash.',
              )}
              optional="null"
              options={named(drawers)}
            />
            <ChoiceField
              name="fallbackStation"
              label={t('If it fails, print tickets at')}
              optional="absent"
              options={named(others)}
            />
          </>
        )}
      </Form>
    </Sheet>
  );
}

export function AddressFields({ prefix = '' }: { prefix?: string }): ReactNode {
  return (
    <Row>
      <TextField name={`${prefix}host`} label={t('Printer’s address')} placeholder="192.168.1.50" />
      <NumberField name={`${prefix}port`} label={t('Port')} />
    </Row>
  );
}

export function ColumnsField({ name }: { name: string }): ReactNode {
  const columns = useField<number>(name);
  return (
    <NativeSelect
      label={t('Letters in a line')}
      description={t('32 on paper of 58 mm; 42 or 48 on paper of 80 mm.')}
      data={['32', '42', '48']}
      value={String(columns.value)}
      onChange={({ target }) => columns.set(Number(target.value))}
    />
  );
}

export function SecretSheet({
  printer,
  onClose,
}: {
  printer: PrintDeviceView;
  onClose: () => void;
}): ReactNode {
  const { name, kind, pollPath = '', secret = '' } = printer;
  const address = (useRead('/services').data?.publicUrl ?? location.origin) + pollPath;
  return (
    <Sheet title={t('Set up {name}', { name })} onClose={onClose}>
      <p>
        {t(
          'Enter this on the printer’s own settings page, with an interval of 5 seconds or less. It is shown only now.',
        )}
      </p>
      {kind === 'epson' ? (
        <Copyable
          label={t('Server’s address')}
          about={t('Under Server Direct Print. It holds the secret.')}
          value={`${address}?key=${secret}`}
        />
      ) : (
        <>
          <Copyable label={t('Server’s address')} about={t('Under CloudPRNT.')} value={address} />
          <Copyable label={t('Password')} about={t('Any user name will do.')} value={secret} />
        </>
      )}
    </Sheet>
  );
}
