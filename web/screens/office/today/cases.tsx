import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { CaseView } from '../../../../api/routes/orders/cases.js';
import { SYSTEM } from '../../../../domain/staff/access.js';
import type { CaseKind } from '../../../../domain/orders/cases.js';
import type { KitchenAction } from '../../../../domain/orders/commands.js';
import type { LivePass } from '../../../shared/staff/use-pass.js';
import { t } from '../../../shared/words/translate.js';
import { usePages } from '../kit/data.js';
import { TextField } from '../kit/fields.js';
import { useFilters } from '../kit/filters.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Sheet } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { useWho } from '../stock/data.js';

const KINDS: Record<string, string | undefined> = {
  unaccepted: t('Unaccepted'),
  never_bumped: t('Never bumped'),
  never_collected: t('Never collected'),
  print_failed: t('Print failed'),
  delivery_failed: t('Delivery failed'),
  courier_not_cancelled: t('Courier not cancelled'),
  capture_failed: t('Capture failed'),
  hold_expired: t('Hold expired'),
  release_failed: t('Release failed'),
  refund_failed: t('Refund failed'),
  workflow_lost: t('Workflow lost'),
  dispute: t('Dispute'),
  check_left_open: t('Check left open'),
  check_overpaid: t('Paid for, and not made'),
  card_testing: t('Card testing'),
  day_unbalanced: t('Day unbalanced'),
  purchase_to_approve: t('Purchase to approve'),
  purchase_unsent: t('Purchase unsent'),
  purchase_late: t('Purchase late'),
  purchase_given_up: t('Purchase given up'),
  purchase_not_withdrawn: t('Purchase not withdrawn'),
} satisfies Record<CaseKind, string>;

const titleOf = ({ kind }: CaseView): string => KINDS[kind] ?? kind;

/** The tap that ends a case by itself. */
const TAPS: Record<string, [string, KitchenAction] | undefined> = {
  unaccepted: [t('Accept'), 'accept'],
  never_bumped: [t('It is ready'), 'ready'],
  never_collected: [t('Hand over'), 'hand_over'],
};

export function Cases(): ReactNode {
  const { when } = useOffice();
  const [closing, setClosing] = useState<CaseView | null>(null);
  const [filters, path] = useFilters('cases', {
    status: { label: t('Show'), choices: { open: t('status|Open'), resolved: t('Resolved') } },
  });
  return (
    <Page title={t('Cases')} about={t('What Hotpass could not settle without a person.')}>
      {filters}
      <Table
        rows={usePages(path, { everyMs: 10_000 })}
        empty={t('There are none.')}
        columns={[
          { title: t('Case'), cell: (open) => <CaseWords open={open} /> },
          { title: t('Opened'), cell: ({ openedAt }) => when(openedAt) },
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
        {open.orderNumber === null
          ? titleOf(open)
          : t('{problem}: order {number}', { problem: titleOf(open), number: open.orderNumber })}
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
      {t('Dealt with')}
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
        t('Already closed by {resolvedBy}, with “{resolution}”. Your note was not saved.', {
          resolvedBy: who(resolvedBy ?? SYSTEM).replace(/^(You|An?|The)\b/, (word) =>
            word.toLowerCase(),
          ),
          resolution: resolution ?? '',
        }),
      );
    onClose();
  }

  return (
    <Sheet title={titleOf(open)} about={open.advice} onClose={onClose}>
      <Form initial={{}} label={t('Close the case')} submit={resolve}>
        <TextField name="resolution" label={t('What was done')} optional="absent" />
      </Form>
    </Sheet>
  );
}
