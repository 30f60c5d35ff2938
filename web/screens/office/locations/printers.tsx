import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PrintDeviceView } from '../../../../api/routes/kitchen/print-devices.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';
import { PrinterSheet, SecretSheet } from './printer-sheet.js';

export function Printers(): ReactNode {
  const { call, place } = useOffice();
  const [open, setOpen] = useState<PrintDeviceView | 'new' | null>(null);
  const [withSecret, showSecret] = useState<PrintDeviceView | null>(null);
  const ownPrinters = place.stations.filter(({ printer, printDevice }) => printer && !printDevice);
  const usesOf = ({ id, printsReceipts }: PrintDeviceView): string =>
    [
      ...(printsReceipts ? [t('Receipts')] : []),
      ...place.stations.filter(({ printDevice }) => printDevice === id).map(({ name }) => name),
    ].join(', ') || t('Nothing yet');

  return (
    <Page title={t('Printers')}>
      <Panel
        title={t('For receipts and tickets')}
        about={t(
          'To print a station’s tickets on one of these, choose it under Stations and printers.',
        )}
        actions={<Button onClick={() => setOpen('new')}>{t('New printer')}</Button>}
      >
        <Table
          rows={useAll('print-devices', { everyMs: 5_000 })}
          empty={t('None yet.')}
          columns={[
            {
              title: t('Printer'),
              cell: (each) => <Open onClick={() => setOpen(each)}>{each.name}</Open>,
            },
            { title: t('Prints'), cell: usesOf },
            { title: t('State'), cell: (each) => <State {...each} /> },
            {
              title: '',
              cell: ({ id, name, pollPath }) => (
                <Group gap="xs">
                  <TestPage body={{ printer: id }} />
                  {pollPath && (
                    <Action
                      size="xs"
                      ask={t('{name} prints nothing until it is given the new one.', { name })}
                      run={() => call('POST', `print-devices/${id}/secret`)}
                      onDone={showSecret}
                    >
                      {t('Change the secret')}
                    </Action>
                  )}
                  <Action
                    size="xs"
                    ask={t('{name} stops working at once.', { name })}
                    run={() => call('DELETE', `print-devices/${id}`)}
                  >
                    {t('Remove')}
                  </Action>
                </Group>
              ),
            },
          ]}
        />
      </Panel>
      {ownPrinters.length > 0 && (
        <Panel title={t('Set up at a station')}>
          {ownPrinters.map(({ id, name }) => (
            <Group key={id} justify="space-between">
              {name}
              <TestPage body={{ station: id }} />
            </Group>
          ))}
        </Panel>
      )}
      {open && (
        <PrinterSheet
          printer={open === 'new' ? null : open}
          onClose={(saved) => {
            setOpen(null);
            if (saved?.secret) showSecret(saved);
          }}
        />
      )}
      {withSecret && <SecretSheet printer={withSecret} onClose={() => showSecret(null)} />}
    </Page>
  );
}

function TestPage({ body }: { body: { printer: string } | { station: string } }): ReactNode {
  const { call } = useOffice();
  const [isPrinted, setPrinted] = useState(false);
  const print = (): Promise<unknown> => {
    setPrinted(false);
    return call('POST', 'test-pages', { body });
  };
  return (
    <>
      <Action size="xs" run={print} onDone={() => setPrinted(true)}>
        {t('Print a test page')}
      </Action>
      {isPrinted && <span role="status">{t('Printed')}</span>}
    </>
  );
}

function State({ kind, fault, host }: PrintDeviceView): ReactNode {
  if (kind === 'network') return host;
  return fault ? <div className="problem">{fault}</div> : <Tag tone="good">{t('Online')}</Tag>;
}
