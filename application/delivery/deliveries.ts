import { isUnderWay, jobIdOf, type DeliveryChoice } from '../../domain/delivery/delivery.js';
import { metersBetween } from '../../domain/delivery/zones.js';
import { decideChoice } from '../../domain/orders/delivery.js';
import { BEING_RECOVERED, isRefused } from '../../domain/refusal.js';
import { iso, SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import { jobIdIn } from '../../providers/delivery/doordash.js';
import { positionOf } from '../../store/delivery/courier-positions.js';
import { deliveryIdOf, resolveDelivery, serviceNews } from '../../workflows/delivery/contract.js';
import { anyone, forOrder } from '../access.js';
import { askOrder } from '../orders/ask-order.js';
import { useCase } from '../use-case.js';
import { doorCodeOf, hasDelivery, NO_DELIVERY } from './delivery-order.js';
import { isPaidOrCooking } from '../../domain/orders/edit.js';
import { authorise } from '../staff/pins.js';

export const trackDelivery = useCase(
  forOrder('read_contacts'),
  async ({ order }, { store, redis, tokens }) => {
    if (!hasDelivery(order)) return NO_DELIVERY;
    const { service, status, courier } = order.delivery;
    const [staff, contact, position] = await Promise.all([
      courier?.id ? store.staff.get(courier.id) : null,
      store.contacts.get(order.contactId),
      status === 'on_the_way' ? positionOf(redis, order.id) : null,
    ]);
    const { lat, lng } = contact?.address ?? {};
    const metersAway =
      position && lat !== undefined && lng !== undefined
        ? Math.round(metersBetween(position, { lat, lng }))
        : null;
    return {
      code: service === 'own' && isUnderWay({ status }) ? await doorCodeOf(tokens, order.id) : null,
      courier: staff?.name.split(' ')[0] ?? null,
      position: position && { ...position, at: iso(position.at), metersAway },
    };
  },
);

export const resolveFailedDelivery = useCase(
  forOrder('dispatch'),
  async (caller, context, choice: DeliveryChoice) => {
    const [{ order: known }, { store }] = [caller, context];
    const isVoid = choice === 'refund' && isPaidOrCooking(known);
    const by = await authorise(
      context,
      caller,
      await store.locations.ofOrder(known),
      isVoid ? 'void' : null,
    );
    if (isRefused(by)) return by;
    const refused = await askOrder(context, known, (workflow) =>
      workflow.executeUpdate(resolveDelivery, { args: [{ choice, by }] }),
    );
    if (refused) return refused;
    // If the choice would still change the stored order, no workflow was running to apply it.
    const order = await store.orders.existing(known.id);
    const left = decideChoice(order, choice, by);
    if (isRefused(left)) return left;
    return left.length > 0 ? BEING_RECOVERED : { order };
  },
);

export const takeDoorDashNews = useCase(
  anyone,
  async (_caller, { store, temporal, limits }, news: unknown) => {
    const jobId = jobIdIn(news) ?? '';
    const order = await store.orders.get(jobId.replace(/-\d+$/, ''));
    const isNews =
      hasDelivery(order) &&
      order.delivery.service === 'doordash' &&
      jobId === jobIdOf(order.id, order.delivery.attempt);
    if (!isNews || (await limits.courierNews.take(order.id))) return;
    try {
      await withinMs(temporal, 5 * SECOND, () =>
        temporal.workflow.getHandle(deliveryIdOf(order.id)).signal(serviceNews),
      );
    } catch (error) {
      if (!hasEnded(error)) throw error;
    }
  },
);
