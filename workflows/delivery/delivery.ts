import { CancellationScope, isCancellation } from '@temporalio/workflow';
import {
  bookingTimeOf,
  deadlineOf,
  decideOverdue,
  fail,
  followBooking,
} from '../../domain/delivery/decide.js';
import { isUnderWay } from '../../domain/delivery/delivery.js';
import { MINUTE } from '../../domain/time.js';
import type { DeliveryJob, DeliveryOutcome } from './contract.js';
import { LiveDelivery } from './live-delivery.js';
import { nullOnTimeout, asActivity, type Step } from '../steps.js';

const SERVICE_WITHIN = 5 * MINUTE;
/** A service's webhooks only hurry this: they are tried three times, and then lost. */
const ASK_SERVICE_EVERY = MINUTE;

/** A child of its order: from booking a courier to the guest's door. Cancelling it calls the courier off. */
export async function deliveryWorkflow(job: DeliveryJob): Promise<DeliveryOutcome> {
  const delivery = new LiveDelivery(job);
  try {
    // Each round is one courier. The rules bound how many there are.
    while (isUnderWay(delivery.state)) {
      await waitUntilTimeToBook(delivery);
      const { attempt } = delivery.state;
      await book(delivery, attempt);
      await followCourier(delivery, attempt);
    }
  } catch (error) {
    if (!isCancellation(error)) throw error;
    delivery.change({ status: 'cancelled' });
  }
  const isCourierComing = await callOff(delivery);
  // A courier's late signal is still answered, so there can be more to tell.
  for (let told; told !== delivery.told;) await (told = delivery.told);
  return { delivery: delivery.state, isCourierComing };
}

/** The time follows the kitchen's schedule. */
async function waitUntilTimeToBook(delivery: LiveDelivery): Promise<void> {
  const bookingTime = (): number => bookingTimeOf(delivery.state, delivery.food);
  while (
    delivery.state.bookedAt === null &&
    isUnderWay(delivery.state) &&
    Date.now() < bookingTime()
  )
    await delivery.waitForNews(bookingTime(), 'Wait for the time to book a courier');
}

/** For the restaurant's own couriers, to be booked is to be on their list. */
async function book(delivery: LiveDelivery, attempt: number): Promise<void> {
  if (!delivery.isAt(attempt) || delivery.state.bookedAt !== null) return;
  delivery.change({ bookedAt: Date.now() });
  if (delivery.state.service === 'own') return;
  const pickupAt = Math.max(Date.now(), delivery.food.readyAt ?? delivery.food.promisedAt);
  const booking = await callService(
    'Book a courier',
    (activities) => activities.bookCourier(delivery.order, attempt, pickupAt),
    SERVICE_WITHIN,
  );
  delivery.change(
    booking ? followBooking(delivery.state, booking, Date.now()) : fail('service_unreachable'),
  );
}

async function followCourier(delivery: LiveDelivery, attempt: number): Promise<void> {
  const deadline = (): number => deadlineOf(delivery.state, delivery.food);
  const isService = delivery.state.service !== 'own';
  while (delivery.isAt(attempt)) {
    await delivery.waitForNews(
      Math.min(deadline(), isService ? Date.now() + ASK_SERVICE_EVERY : Infinity),
      'Wait for the courier',
    );
    if (isService) await askService(delivery, attempt);
    if (delivery.isAt(attempt) && Date.now() >= deadline())
      delivery.change(decideOverdue(delivery.state));
  }
}

async function askService(delivery: LiveDelivery, attempt: number): Promise<void> {
  const booking = await callService(
    'Ask the courier service',
    (activities) => activities.findCourier(delivery.order, attempt),
    ASK_SERVICE_EVERY,
  );
  if (booking) delivery.change(followBooking(delivery.state, booking, Date.now()));
}

/** Whether a courier may still come. A booking can have taken effect although its answer was lost. */
async function callOff(delivery: LiveDelivery): Promise<boolean> {
  const { service, bookedAt, pickedUpAt, attempt } = delivery.state;
  if (service === 'own' || bookedAt === null || pickedUpAt !== null) return false;
  const isCalledOff = await callService(
    'Call the courier off',
    (activities) => activities.cancelCourier(delivery.order, attempt),
    SERVICE_WITHIN,
  );
  return isCalledOff !== true;
}

/** A cancellation cuts no call short: an abandoned booking could arrive after its call-off. */
function callService<T>(summary: string, step: Step<T>, withinMs: number): Promise<T | null> {
  return CancellationScope.nonCancellable(() => nullOnTimeout(asActivity(summary, step, withinMs)));
}
