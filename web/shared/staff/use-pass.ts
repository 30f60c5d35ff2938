import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { isClosed } from '../../../domain/orders/status.js';
import type { LineView, OrderView } from '../../../domain/orders/view.js';
import { iso } from '../../../domain/time.js';
import type { StaffApi } from '../api/staff-api.js';
import { Pass, type PassState, type Tap } from './pass.js';

export type LivePass = PassState & Pick<Pass, 'tap' | 'complain'>;

/** The orders as they will be once the taps have arrived, so that a tap shows at once, even offline. */
export function usePass(api: StaffApi, name: string, onRevoked: () => void): LivePass {
  const pass = useMemo(() => new Pass(api, name), [api, name]);
  const state = useSyncExternalStore(pass.subscribe, pass.read);
  const orders = useMemo(
    () => state.orders.map((order) => state.taps.reduce(withTap, order)),
    [state.orders, state.taps],
  );
  useEffect(() => {
    if (state.status === 'revoked') onRevoked();
  }, [state.status, onRevoked]);
  return { ...state, orders, tap: pass.tap, complain: pass.complain };
}

/** A meal's parts are lines too, as far as the kitchen is concerned. */
export function allLines(order: OrderView): LineView[] {
  return order.lines.flatMap((line) => [line, ...(line.parts ?? [])]);
}

function withTap(order: OrderView, { frame, at }: Tap): OrderView {
  const { action, ticketId, lineId, revision = Infinity } = frame;
  if (frame.orderId !== order.id || isClosed(order) || action === 'refuse') return order;
  if (action === 'hand_over') return { ...order, status: 'COMPLETED' };

  const isMissing = ({ id }: LineView): boolean =>
    order.shortage?.lines.some(({ missing }) => missing.includes(id)) ?? false;
  const change = (line: LineView, isMeant = (lineId ?? line.id) === line.id): LineView => {
    const parts = line.parts?.map((part) => change(part, isMeant || lineId === part.id));
    if (
      action === 'accept' ||
      !isMeant ||
      (isMissing(line) && lineId !== line.id) ||
      line.revision > revision ||
      (ticketId ?? line.ticketId) !== line.ticketId
    )
      return { ...line, parts };
    const readyAt = { start: line.readyAt, ready: line.readyAt ?? iso(at), recall: null }[action];
    return { ...line, parts, startedAt: line.startedAt ?? iso(at), readyAt };
  };
  const status = order.status === 'ORDER_PLACED' ? 'ORDER_CONFIRMED' : order.status;
  return { ...order, status, lines: order.lines.map((line) => change(line)) };
}
