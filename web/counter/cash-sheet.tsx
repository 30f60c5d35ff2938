import { Button, Group, NumberInput } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { decimalsOf } from '../../domain/currency.js';
import type { OrderView } from '../../domain/order/view.js';
import { money } from '../format/money.js';
import { Failure } from '../ordering/failure.js';
import { Sheet } from '../ordering/sheet.js';
import type { Till } from './till.js';

export function CashSheet({
  till: { staff },
  order,
  onClose,
}: {
  till: Till;
  order: OrderView;
  onClose: () => void;
}): ReactNode {
  const { cashDue: due, currency } = order;
  const unit = 10 ** decimalsOf(currency);
  const queries = useQueryClient();
  const [typed, setTyped] = useState<number | string>('');
  const given = typed === '' ? due : Math.round(Number(typed) * unit);
  const taking = useMutation({
    mutationFn: () => staff.takeCash(order.id, order.cashTaken + due),
    onSuccess() {
      void queries.invalidateQueries({ queryKey: ['orders'] });
      onClose();
    },
  });

  return (
    <Sheet title={`Order ${order.number}: ${money(due, currency)} in cash`} onClose={onClose}>
      <Group grow gap="xs">
        {likelyAmounts(due, unit).map((amount) => (
          <Button
            key={amount}
            size="lg"
            px={0}
            variant={amount === given ? 'filled' : 'default'}
            onClick={() => setTyped(amount / unit)}
          >
            {money(amount, currency)}
          </Button>
        ))}
      </Group>
      <NumberInput
        data-autofocus
        label="Given"
        size="lg"
        hideControls
        allowNegative={false}
        allowedDecimalSeparators={['.', ',']}
        decimalScale={decimalsOf(currency)}
        value={typed}
        onChange={setTyped}
        onKeyDown={({ key }) => key === 'Enter' && given >= due && taking.mutate()}
      />
      <p className="change" role="status">
        {given < due
          ? `${money(due - given, currency)} short`
          : `Change: ${money(given - due, currency)}`}
      </p>
      <Failure error={taking.error} />
      <div className="sheet-foot">
        <Button
          size="lg"
          flex={1}
          disabled={given < due}
          loading={taking.isPending}
          onClick={() => taking.mutate()}
        >
          Paid
        </Button>
      </div>
    </Sheet>
  );
}

/** The exact amount, and the next round ones that notes would make. */
function likelyAmounts(due: number, unit: number): number[] {
  const notes = [1, 5, 10, 20, 50, 100, 500, 1000, 5000, 10_000]
    .map((note) => note * unit)
    .filter((note) => note * 20 > due);
  return [...new Set([due, ...notes.map((note) => Math.ceil(due / note) * note)])]
    .sort((a, b) => a - b)
    .slice(0, 4);
}
