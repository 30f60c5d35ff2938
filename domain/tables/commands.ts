import type { Decision, TableCommand } from '../orders/commands.js';
import type { Order } from '../orders/order.js';
import { isClosed } from '../orders/status.js';
import { decideCheck, finishGiving } from './decide.js';
import { followRound } from './dishes.js';
import { withDetails } from './reprice.js';

export function decideAtTable(order: Order, command: TableCommand, now: number): Decision {
  if (command.type === 'ChangeCheck') return decideCheck(order, command.request, now);
  if (command.type === 'FinishGiving') return finishGiving(order, command.wasTaken);
  if (isClosed(order)) return [];
  switch (command.type) {
    case 'FollowRound':
      return followRound(order, command.news, now);
    case 'KeepCard':
      return [withDetails(order, { cardId: command.tenderId })];
    case 'FireCourse':
      return [{ type: 'CourseFired', plan: command.plan }];
    case 'MoveRound': {
      const { table, ...place } = command.to;
      const round = order.round && { ...order.round, ...place };
      return [{ type: 'RoundChanged', changes: { table, round } }];
    }
  }
}
