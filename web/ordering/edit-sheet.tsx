import { Button, TextInput } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import type { CardFields } from '../../api/pages/card-fields.js';
import type { PublicMenu } from '../../api/schemas/offer.js';
import type { EditBody } from '../../api/schemas/order.js';
import { takesCash } from '../../domain/delivery/delivery.js';
import type { BasketLine } from '../../domain/menu/choose.js';
import { scale, sum } from '../../domain/money.js';
import type { OrderView } from '../../domain/order/view.js';
import type { GuestApi } from '../api/guest-api.js';
import { useAttempt } from '../api/use-attempt.js';
import { money } from '../format/money.js';
import { NewCard, type CardSource } from '../paying/card-entry.js';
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
  cardFields: CardFields | null;
  isAtTill?: boolean;
  onClose: () => void;
}

export function EditSheet({ api, menu, order, cardFields, isAtTill, onClose }: Props): ReactNode {
  const [quantities, setQuantities] = useState(() => withoutWhatIsShort(order));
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
  };
  const difference =
    subtotalOf(menu, body.add) +
    sum(changes.map(({ line, by }) => line.unitPrice * Math.min(0, by)));
  const [isCardAsked, setCardAsked] = useState(false);
  const card = useRef<CardSource>(null);
  const isCash = order.isPayLater || order.cashTaken > 0 || order.cashDue > 0;
  const isPaidLater = isAtTill && (!order.delivery || takesCash(order.delivery));
  const needsCard = !isPaidLater && ((difference > 0 && !isCash) || isCardAsked);
  const paymentsFor = async (): Promise<EditBody['payments']> => {
    if (isPaidLater) return order.isPayLater ? [] : [{ method: 'cash', later: true }];
    // Only the server knows the increase. The card's bank is told an estimate that includes tax.
    const { subtotal, total, tip } = order.totals;
    const amount = Math.max(1, difference, subtotal && scale(difference, total - tip, subtotal));
    const token = await card.current?.token({
      amount,
      currency: order.currency,
      isKeyedIn: isAtTill,
    });
    return token ? [{ method: 'card', token }] : [];
  };
  const saving = useAttempt(
    async () => ({ ...body, payments: await paymentsFor() }),
    (edit, key) => api.edit(order.id, edit, key),
    {
      onDone: onClose,
      // A change can cost more though its dishes cost less, as when it loses a discount.
      onRefused: ({ field }) => field === 'payments' && setCardAsked(true),
    },
  );

  return (
    <Sheet title={words.track.change} onClose={onClose}>
      <ul className="lines">
        {changes.map(({ line, by }) => (
          <li key={line.id}>
            <div>
              <b>{line.name}</b>
              <span className="quiet">{detailsOf(line)}</span>
            </div>
            {!order.shortage || order.shortage.lines.some(({ id }) => id === line.id) ? (
              <Stepper
                name={line.name}
                value={line.quantity + by}
                onChange={(quantity) => setQuantities({ ...quantities, [line.id]: quantity })}
              />
            ) : (
              `${line.quantity} ×`
            )}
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
      {needsCard && (
        <>
          <p className="description">{words.paying.increase}</p>
          <NewCard ref={card} fields={cardFields} />
        </>
      )}
      <Failure error={saving.error} />
      <div className="sheet-foot">
        <Button
          size="lg"
          flex={1}
          loading={saving.isPending}
          disabled={body.add.length + body.remove.length === 0}
          onClick={() => saving.send()}
        >
          {words.track.save}
        </Button>
      </div>
      {adding.sheet}
    </Sheet>
  );
}

function withoutWhatIsShort({ lines, shortage }: OrderView): Record<string, number> {
  const shortOf = (id: string): number =>
    shortage?.lines.find((line) => line.id === id)?.quantity ?? 0;
  return Object.fromEntries(lines.map(({ id, quantity }) => [id, quantity - shortOf(id)]));
}
