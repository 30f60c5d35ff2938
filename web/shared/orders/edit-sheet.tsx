import { Button, TextInput } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { CardFields } from '../../../application/payments/card-fields.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { EditBody } from '../../../schemas/order.js';
import { takesCash } from '../../../domain/delivery/delivery.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { passes } from '../../../domain/menu/filter.js';
import type { LineView, OrderView } from '../../../domain/orders/view.js';
import type { GuestApi } from '../api/guest-api.js';
import { useAttempt } from '../api/use-attempt.js';
import { money } from '../format/money.js';
import { NewCard, type CardSource } from '../payments/card-entry.js';
import { CartLines } from './cart-lines.js';
import { DishRow } from '../menu/dish-row.js';
import { Failure } from '../theme/failure.js';
import { asBasketLine, dishOf, withLine } from '../menu/lines.js';
import { detailsOf } from './order-lines.js';
import { Sheet } from '../theme/sheet.js';
import { Stepper } from '../theme/stepper.js';
import { useAdding } from '../menu/use-adding.js';
import { useFilter } from '../menu/use-filter.js';
import { useSearch } from '../menu/use-search.js';
import { t } from '../words/translate.js';
import { sum } from '../../../domain/money.js';
import { LIMITS } from '../../../domain/limits.js';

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
  const [reason, setReason] = useState('');
  // At a till, the filter stored in the browser is not this guest's, so it is ignored.
  const [{ diet, without }] = useFilter();
  const filter = isAtTill ? {} : { diet, without };
  const found = useSearch(api, menu, search)
    .filter((dish) => passes(dish, filter) && !dish.hasOpenPrice)
    .slice(0, FOUND_SHOWN);
  const adding = useAdding(
    menu,
    (line) => {
      setAdded(withLine(added, line));
      setSearch('');
    },
    filter,
  );

  const changes = order.lines.map((line) => ({
    line,
    by: (quantities[line.id] ?? line.quantity) - line.quantity,
  }));
  const body = {
    add: [
      ...changes
        .filter(({ by }) => by > 0)
        .map(({ line, by }) => ({
          ...asBasketLine(line),
          quantity: by,
          price: openPriceOf(line, menu),
        })),
      ...added,
    ],
    remove: changes
      .filter(({ by }) => by < 0)
      .map(({ line, by }) => ({ id: line.id, quantity: -by })),
  };
  const isChanged = body.add.length + body.remove.length > 0;
  // Only the server can price the edit with tax, fees and any discount.
  const quoting = useQuery({
    queryKey: ['edit-quote', order.id, order.revision, body],
    queryFn: () => api.quoteEdit(order.id, body),
    enabled: isChanged,
    placeholderData: keepPreviousData,
  });
  const quote = isChanged ? quoting.data : undefined;
  const difference = quote ? quote.totals.total - order.totals.total : 0;
  const increase = quote?.increase ?? 0;
  const card = useRef<CardSource>(null);
  const isCash = order.isPayLater || order.cashTaken > 0 || order.cashDue > 0;
  const isPaidLater = isAtTill && (!order.delivery || takesCash(order.delivery));
  const needsCard = increase > 0 && !isPaidLater && !isCash;
  const paymentsFor = async (): Promise<EditBody['payments']> => {
    if (isPaidLater) return order.isPayLater ? [] : [{ method: 'cash', later: true }];
    const purpose = { amount: increase, currency: order.currency, isKeyedIn: isAtTill };
    const token = await card.current?.token(purpose);
    return token ? [{ method: 'card', token }] : [];
  };
  const isPaid = order.cashTaken > 0 || order.payment.held > 0;
  const isVoid = isAtTill && isPaid && body.remove.length > 0 && !order.shortage;
  const saving = useAttempt(
    async () =>
      api.edit(order.id, { ...body, payments: await paymentsFor(), ...(isVoid && { reason }) }),
    onClose,
  );
  const isCooking = order.lines
    .flatMap((line) => [line, ...(line.parts ?? [])])
    .some(({ startedAt }) => startedAt !== null);

  return (
    <Sheet title={t('Change order')} onClose={onClose}>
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
                min={isCooking && !order.shortage ? line.quantity : 0}
                onChange={(quantity) => setQuantities({ ...quantities, [line.id]: quantity })}
              />
            ) : (
              `${line.quantity} ×`
            )}
          </li>
        ))}
      </ul>
      <CartLines menu={menu} lines={added} filter={filter} onChange={setAdded} />
      <TextInput
        type="search"
        size="md"
        label={t('Add a dish')}
        placeholder={t('Search the menu')}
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
          t('Difference: {amount}.', {
            amount: `${difference > 0 ? '+' : ''}${money(difference, menu.currency)}`,
          })}
      </p>
      {isVoid && (
        <TextInput
          label={t('Why is it taken off?')}
          size="md"
          maxLength={LIMITS.noteCharacters}
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
      )}
      {needsCard && (
        <>
          <p className="description">
            {t('The extra amount needs a card.')}{' '}
            {t('{amount} more is held on your card.', { amount: money(increase, order.currency) })}
          </p>
          <NewCard ref={card} fields={cardFields} />
        </>
      )}
      <Failure error={saving.error ?? (isChanged && !saving.isPending ? quoting.error : null)} />
      <div className="sheet-foot">
        <Button
          size="lg"
          flex={1}
          loading={saving.isPending}
          disabled={
            !saving.isPending && (!quote || quoting.isPlaceholderData || (isVoid && !reason.trim()))
          }
          onClick={() => saving.send()}
        >
          {t('Save changes')}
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

function openPriceOf({ item, unitPrice, options }: LineView, menu: PublicMenu): number | undefined {
  return dishOf(menu, item)?.hasOpenPrice
    ? unitPrice - sum(options.map(({ price }) => price))
    : undefined;
}
