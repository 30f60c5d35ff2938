import { Button, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { PublicMenu } from '../../api/schemas/offer.js';
import type { EditBody } from '../../api/schemas/order.js';
import type { BasketLine } from '../../domain/menu/choose.js';
import { sum } from '../../domain/money.js';
import type { OrderView } from '../../domain/order/view.js';
import { ApiError, randomId } from '../api/client.js';
import type { GuestApi } from '../api/guest-api.js';
import { money } from '../format/money.js';
import { words } from '../words/words.js';
import { CartLines } from './cart-lines.js';
import { DishRow } from './dish-row.js';
import { Failure } from './failure.js';
import { asBasketLine, subtotalOf, withLine } from './lines.js';
import { detailsOf } from './order-lines.js';
import { Sheet } from './sheet.js';
import { Stepper } from './stepper.js';
import { useAdding } from './use-adding.js';
import { useSearch } from './use-search.js';

const FOUND_SHOWN = 5;

interface Props {
  api: GuestApi;
  menu: PublicMenu;
  order: OrderView;
  /** For an increase. The server uses them only if there is one. */
  payments: EditBody['payments'];
  onClose: () => void;
}

export function EditSheet({ api, menu, order, payments, onClose }: Props): ReactNode {
  const [quantities, setQuantities] = useState<Record<string, number>>({});
  const [added, setAdded] = useState<BasketLine[]>([]);
  const [search, setSearch] = useState('');
  const found = useSearch(api, menu, search).slice(0, FOUND_SHOWN);
  const adding = useAdding(menu, (line) => {
    setAdded(withLine(added, line));
    setSearch('');
  });

  const changes = order.lines.map((line) => ({
    line,
    by: (quantities[line.id] ?? line.quantity) - line.quantity,
  }));
  const body = {
    add: [
      ...changes
        .filter(({ by }) => by > 0)
        .map(({ line, by }) => ({ ...asBasketLine(line), quantity: by })),
      ...added,
    ],
    remove: changes
      .filter(({ by }) => by < 0)
      .map(({ line, by }) => ({ id: line.id, quantity: -by })),
    payments,
  };
  const difference =
    subtotalOf(menu, body.add) +
    sum(changes.map(({ line, by }) => line.unitPrice * Math.min(0, by)));
  // An attempt that got no answer is repeated as it was, under its key, before anything else is sent.
  const unanswered = useRef<{ key: string; body: EditBody } | null>(null);
  const saving = useMutation({
    mutationFn: () => {
      unanswered.current ??= { key: randomId(), body };
      return api.edit(order.id, unanswered.current.body, unanswered.current.key);
    },
    onSuccess: onClose,
    onError(error) {
      if (error instanceof ApiError && error.isFinal) unanswered.current = null;
    },
  });

  return (
    <Sheet title={words.track.change} onClose={onClose}>
      <ul className="lines">
        {changes.map(({ line, by }) => (
          <li key={line.id}>
            <div>
              <b>{line.name}</b>
              <span className="quiet">{detailsOf(line)}</span>
            </div>
            <Stepper
              name={line.name}
              value={line.quantity + by}
              onChange={(quantity) => setQuantities({ ...quantities, [line.id]: quantity })}
            />
          </li>
        ))}
      </ul>
      <CartLines menu={menu} lines={added} onChange={setAdded} />
      <TextInput
        type="search"
        size="md"
        label={words.track.addDish}
        placeholder={words.menu.search}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {search && (
        <ul className="dishes">
          {found.map((dish) => (
            <DishRow key={dish.id} dish={dish} currency={menu.currency} adding={adding} />
          ))}
        </ul>
      )}
      <p className="quiet">
        {difference !== 0 &&
          words.track.difference(`${difference > 0 ? '+' : ''}${money(difference, menu.currency)}`)}
      </p>
      <Failure error={saving.error} />
      <div className="sheet-foot">
        <Button
          size="lg"
          flex={1}
          loading={saving.isPending}
          disabled={body.add.length + body.remove.length === 0}
          onClick={() => saving.mutate()}
        >
          {words.track.save}
        </Button>
      </div>
      {adding.sheet}
    </Sheet>
  );
}
