import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { CaseView } from '../../../../api/routes/orders/cases.js';
import { SYSTEM } from '../../../../domain/staff/access.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import type { KitchenAction } from '../../../../domain/orders/commands.js';
import type { LivePass } from '../../../shared/staff/use-pass.js';
import { usePages } from '../kit/data.js';
import { TextField } from '../kit/fields.js';
import { useFilters } from '../kit/filters.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { useWho } from '../stock/data.js';

/** The tap that ends a case by itself. */
const TAPS: Record<string, [string, KitchenAction] | undefined> = {
  unaccepted: ['Accept', 'accept'],
  never_bumped: ['It is ready', 'ready'],
  never_collected: ['Hand over', 'hand_over'],
};

export function Cases(): ReactNode {
  const { when } = useOffice();
  const [closing, setClosing] = useState<CaseView | null>(null);
  const [filters, path] = useFilters('cases', {
    status: { label: 'Show', choices: { open: 'Open', resolved: 'Resolved' } },
  });
  return (
    <Page title="Cases" about="What Hotpass could not settle without a person.">
      {filters}
      <Table
        rows={usePages(path, { everyMs: 10_000 })}
        empty="There are none."
        columns={[
          { title: 'Case', cell: (open) => <CaseWords open={open} /> },
          { title: 'Opened', cell: ({ openedAt }) => when(openedAt) },
          {
            title: '',
            cell: (open) => open.resolution ?? <ResolveButton onClick={() => setClosing(open)} />,
          },
        ]}
      />
      {closing && <ResolveSheet open={closing} onClose={() => setClosing(null)} />}
    </Page>
  );
}

export function CaseItem({
  open,
  pass,
  onResolve,
}: {
  open: CaseView;
  pass: LivePass;
  onResolve: () => void;
}): ReactNode {
  const [tap, order] = [TAPS[open.kind], pass.orders.find(({ id }) => id === open.orderId)];
  return (
    <li>
      <CaseWords open={open} />
      {tap && order ? (
        <Button size="xs" onClick={() => pass.tap(order, tap[1])}>
          {tap[0]}
        </Button>
      ) : (
        <ResolveButton onClick={onResolve} />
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
  if (kind === 'card_testing') return `orders?status=REJECTED&day=${subject}`;
  if (kind === 'day_unbalanced') return `closing?day=${subject}`;
  return orderId === null ? `purchases/${subject}` : `orders/${orderId}`;
}

function ResolveButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <Button size="xs" variant="default" onClick={onClick}>
      Dealt with
    </Button>
  );
}

/** Its page keeps it, not its row, which goes as soon as a colleague closes the case. */
export function ResolveSheet({
  open,
  onClose,
}: {
  open: CaseView;
  onClose: () => void;
}): ReactNode {
  const { call, me } = useOffice();
  const who = useWho();

  async function resolve(body: { resolution?: string }): Promise<void> {
    const { resolvedBy, resolution } = await call('POST', `cases/${open.id}/resolve`, {
      body,
    });
    const isMine = resolvedBy?.id === me.id && resolution === (body.resolution ?? resolution);
    if (!isMine)
      throw new Error(
        `Already closed by ${who(resolvedBy ?? SYSTEM).replace(/^(You|An?|The)\b/, (word) => word.toLowerCase())}, with “${resolution ?? ''}”. Your note was not saved.`,
      );
    onClose();
  }

  return (
    <Sheet title={sentenceOf(open.kind)} about={open.advice} onClose={onClose}>
      <Form initial={{}} label="Close the case" submit={resolve}>
        <TextField name="resolution" label="What was done" optional="absent" />
      </Form>
    </Sheet>
  );
}
