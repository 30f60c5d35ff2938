import { SYSTEM, type Actor } from '../staff/access.js';
import { phrase, type Phrase } from '../language/phrase.js';
import { assert } from '../assert.js';
import { isNewer, type PaymentState } from '../payments/payments.js';
import { explained, isRefused, refuse, type Refusal, type Refused } from '../refusal.js';
import { decideAtTable } from '../tables/commands.js';
import { lossesBy } from '../tables/round.js';
import {
  moved,
  type Command,
  type Decision,
  type Fact,
  type Flags,
  type OrderEvent,
} from './commands.js';
import { decideSignal, finishCooking } from './decide-signal.js';
import { decideChoice, decideDeliveryNews } from './delivery.js';
import { isPaidOrCooking, isRemovalByStaff, revise, type Edit } from './edit.js';
import type { Order } from './order.js';
import { cashDueOn } from './owed.js';
import { cashAtCheckout, decideCash, decideReaderTip, refuseIfNotPayable, withTip } from './pay.js';
import { decideShortage } from './shortage.js';
import { canMove, hasStartedCooking, isClosed, isStopped } from './status.js';
import { decideAdjustment } from './adjust.js';
import { evolve } from './evolve.js';
import { moveOnWithoutKitchen } from './no-kitchen.js';
import { decideUndo } from './undo-payment.js';
import { scale, sum } from '../money.js';
import { hasProvider, isHeldKind } from '../payments/tender-kinds.js';
import { isCooked } from '../kitchen/schedule.js';

/** What a command does to an order: events, none if it is done already, or a refusal. */
export function decide(order: Order, command: Command, now: number): OrderEvent[] | Refused {
  const decision = factsFor(order, command, now);
  if (isRefused(decision)) return decision;
  const stamp = (fact: Fact): OrderEvent => ({ ...fact, at: now });
  const events = decision.map(stamp);
  if (command.type !== 'Edit' && order.lines.every(isCooked)) return events;
  return [...events, ...moveOnWithoutKitchen(events.reduce(evolve, order)).map(stamp)];
}

function factsFor(order: Order, command: Command, now: number): Decision {
  switch (command.type) {
    case 'RecordStock':
      if (order.stock === 'settled' || order.stock === command.stock) return [];
      return [{ type: 'StockChanged', stock: command.stock }];
    case 'RecordPayment':
      return decidePayment(order, command.tenderId, command.state);
    case 'Place':
      return decidePlace(order);
    case 'Route':
      if (isClosed(order) || order.routedAt !== null) return [];
      assert(order.status === 'ORDER_PLACED', 'an order is placed before it is routed');
      return [{ type: 'Routed', round: command.round }];
    case 'Fire':
      return fireUpTo(order, now);
    case 'Replan':
      return isClosed(order) ? [] : [{ type: 'Replanned', tickets: command.tickets }];
    case 'MovePromise':
      return isClosed(order) || command.promisedAt <= order.promisedAt
        ? []
        : [{ type: 'PromiseMoved', promisedAt: command.promisedAt }];
    case 'Flag':
      return decideFlag(order, command.flags);
    case 'AddTenders':
      return [{ type: 'TendersAdded', tenders: command.tenders }];
    case 'TakeCash':
      return decideCash(order, command);
    case 'TakeTender': {
      const { tenderId, by, tip = 0, part } = command;
      return (
        refuseIfNotPayable(order) ?? [
          ...withTip(order, tip),
          { type: 'TenderTaken', tenderId, by, tip, ...(part && { part }) },
        ]
      );
    }
    case 'RecordReaderTip':
      return decideReaderTip(order, command.tenderId, command.tip);
    case 'Adjust':
      return decideAdjustment(order, command.request);
    case 'UndoPayment':
      return decideUndo(order, command.request);
    case 'RecordSurplus':
      return [{ ...command, type: 'SurplusReturned' }];
    case 'Edit':
      return decideEdit(order, command, now);
    case 'NoteShortage':
      return decideShortage(order, command.news, now);
    case 'NoteDelivery':
      return decideDeliveryNews(order, command.delivery);
    case 'ResolveDelivery':
      return decideChoice(order, command.choice, command.by);
    case 'AnswerEdit':
      return [{ type: 'EditAnswered', answer: command.answer }];
    case 'Signal':
      return decideSignal(order, command.signal, now);
    case 'Stop':
      return decideStop(order, command.by, command.why);
    case 'Expire':
      return decideExpire(order);
    case 'RecordSettled':
      assert(isClosed(order), 'only a closed order is settled');
      return order.settledAt === null ? [{ type: 'Settled' }] : [];
    default:
      return decideAtTable(order, command, now);
  }
}

function decideEdit(
  order: Order,
  { edit, round }: Extract<Command, { type: 'Edit' }>,
  now: number,
): Decision {
  const revision = revise(order, edit, now);
  if (isRefused(revision)) return revision;
  const facts: Fact[] = [{ type: 'Edited', revision, round }, ...removalIn(order, edit)];
  // The rest of the order may have been waiting for the dish that is now gone.
  return order.status === 'PREPARING' && revision.lines.every(({ readyAt }) => readyAt !== null)
    ? [...facts, moved('READY_FOR_PICKUP', edit.by, phrase('Every dish that is left is ready'))]
    : facts;
}

/** A round notes what it lost, and its check then records what that cost. */
function removalIn(order: Order, edit: Edit): Fact[] {
  if (order.round) {
    const losses = [...order.round.losses, ...lossesBy(order, edit)];
    return [{ type: 'RoundChanged', changes: { round: { ...order.round, losses } } }];
  }
  if (order.rulesVersion < 2 || !isRemovalByStaff(order, edit)) return [];
  const kind = isPaidOrCooking(order) ? 'void' : 'removal';
  const amount = sum(
    edit.remove.flatMap(({ id, quantity }) =>
      order.lines
        .filter((line) => line.id === id)
        .map((line) => scale(line.total, quantity, line.quantity)),
    ),
  );
  return [
    {
      type: 'ExceptionMade',
      exception: { kind, amount, by: edit.by, reason: edit.reason },
    },
  ];
}

export function decideFlag(order: Order, flags: Flags): Decision {
  if (isClosed(order)) return refuse('too_late', 'This order is closed.');
  const facts = (flags.isExpedited ?? order.isExpedited) ? fireUpTo(order, Infinity) : [];
  const known: Record<string, unknown> = { ...order };
  const isNews = Object.entries(flags).some(([name, value]) => known[name] !== value);
  return isNews ? [{ type: 'Flagged', flags }, ...facts] : facts;
}

function fireUpTo({ tickets }: Order, time: number): Fact[] {
  const ticketIds = tickets
    .filter(({ status, fireAt }) => status === 'held' && fireAt <= time)
    .map(({ id }) => id);
  return ticketIds.length > 0 ? [{ type: 'Fired', ticketIds }] : [];
}

function decidePayment(order: Order, tenderId: string, state: PaymentState): Decision {
  const tender = order.tenders.find(({ id }) => id === tenderId);
  assert(tender, `the order has a tender ${tenderId}`);
  return isNewer(state, tender) ? [{ type: 'PaymentChanged', tenderId, state }] : [];
}

function decidePlace(order: Order): Decision {
  if (order.status !== 'PAYMENT_PENDING') return [];
  assert(
    order.stock === 'reserved' || order.stockAt !== null,
    'stock is reserved before an order is placed',
  );
  assert(
    order.tenders.filter(isHeldKind).every(({ status }) => status === 'held'),
    'every card is held before an order is placed',
  );
  return [
    moved(
      'PAYMENT_AUTHORIZED',
      SYSTEM,
      phrase(order.tenders.some(hasProvider) ? 'Card authorised' : 'No card is needed'),
    ),
    moved('ORDER_PLACED', SYSTEM, phrase('Stock and payment are secured')),
    ...cashAtCheckout(order),
  ];
}

function decideStop(order: Order, by: Actor, why: Refusal): Decision {
  if (isStopped(order)) return [];
  const to = canMove(order.status, 'REJECTED') ? 'REJECTED' : 'CANCELLED';
  if (!canMove(order.status, to)) {
    return refuse('too_late', 'This order has already been handed over.');
  }
  if (order.delivery?.status === 'on_the_way' && by.role !== 'system' && by.role !== 'operator')
    return refuse('too_late', 'The courier has this order already.');
  if (by.role === 'guest' && hasStartedCooking(order) && !order.shortage) {
    return refuse('too_late', 'The kitchen has started. Please call the restaurant.');
  }
  return [{ type: 'Stopped', why }, moved(to, by, why.detail)];
}

/** Nobody finished the order. Food that was cooked is charged, if there is a card to charge. */
function decideExpire(order: Order): Decision {
  if (isClosed(order)) return [];
  const cancel = (why: Phrase): Decision =>
    decideStop(order, SYSTEM, { code: 'cancelled', ...explained(why) });

  if (!hasStartedCooking(order)) return cancel(phrase('The kitchen never started this order.'));
  if (cashDueOn(order) > 0) {
    return cancel(phrase('This order was never collected or paid.'));
  }
  return [
    ...finishCooking(order, SYSTEM),
    moved('COMPLETED', SYSTEM, phrase('Cooked, but never marked as handed over')),
  ];
}
