import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { CaseView } from '../../../api/routes/cases.js';
import { sentenceOf } from '../../../domain/audit.js';
import type { KitchenAction } from '../../../domain/order/commands.js';
import type { LivePass } from '../../staff/use-pass.js';
import { usePages } from '../kit/data.js';
import { TextField } from '../kit/fields.js';
import { useFilters } from '../kit/filters.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Table } from '../kit/table.js';

/** The tap that ends a case by itself. */
const TAPS: Record<string, [string, KitchenAction] | undefined> = {
  unaccepted: ['Accept', 'accept'],
  never_bumped: ['It is ready', 'ready'],
  never_collected: ['Hand over', 'hand_over'],
};

export function Cases(): ReactNode {
  const { when } = useOffice();
  const [filters, path] = useFilters('cases', {
    status: { label: 'Show', choices: { open: 'Open', resolved: 'Resolved' } },
  });
  return (
    <Page title="Cases" about="What Hotpass could not settle without a person.">
      {filters}
      <Table
        rows={usePages<CaseView>(path, { everyMs: 10_000 })}
        empty="There are none."
        columns={[
          { title: 'Case', cell: (open) => <CaseWords open={open} /> },
          { title: 'Opened', cell: ({ openedAt }) => when(openedAt) },
          { title: '', cell: (open) => open.resolution ?? <Resolve open={open} /> },
        ]}
      />
    </Page>
  );
}

export function CaseItem({ open, pass }: { open: CaseView; pass: LivePass }): ReactNode {
  const [tap, order] = [TAPS[open.kind], pass.orders.find(({ id }) => id === open.orderId)];
  return (
    <li>
      <CaseWords open={open} />
      {tap && order ? (
        <Button size="xs" onClick={() => pass.tap(order, tap[1])}>
          {tap[0]}
        </Button>
      ) : (
        <Resolve open={open} />
      )}
    </li>
  );
}

function CaseWords({ open }: { open: CaseView }): ReactNode {
  const { link } = useOffice();
  return (
    <div>
      <Link to={link(pageFor(open))}>
        {sentenceOf(open.kind)}
        {open.orderNumber !== null && `: order ${open.orderNumber}`}
      </Link>
      <p className="quiet">{open.advice}</p>
    </div>
  );
}

function pageFor({ kind, subject, orderId }: CaseView): string {
  if (kind === 'dispute') return 'disputes';
  if (kind === 'day_unbalanced') return `closing?day=${subject}`;
  return orderId === null ? `purchases/${subject}` : `orders/${orderId}`;
}

function Resolve({ open }: { open: CaseView }): ReactNode {
  const { call } = useOffice();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="xs" variant="default" onClick={() => setOpen(true)}>
        Dealt with
      </Button>
      {isOpen && (
        <Sheet title={sentenceOf(open.kind)} about={open.advice} onClose={() => setOpen(false)}>
          <Form
            initial={{}}
            label="Close the case"
            submit={(body) => call('POST', `cases/${open.id}/resolve`, { body })}
          >
            <TextField name="resolution" label="What was done" optional="absent" />
          </Form>
        </Sheet>
      )}
    </>
  );
}
