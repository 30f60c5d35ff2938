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
import { nullOnFailure, asActivity, type Step } from '../steps.js';

const SERVICE_WITHIN = 5 * MINUTE;
/**
 * The polling interval. A webhook only triggers an earlier poll and cannot replace polling, because
 * the service drops a webhook after three attempts.
 */
const ASK_SERVICE_EVERY = MINUTE;

/**
 * A child workflow of the order, which runs from booking a courier until the food reaches the
 * guest. Cancelling it cancels the courier's booking.
 */
export async function deliveryWorkflow(job: DeliveryJob): Promise<DeliveryOutcome> {
  const delivery = new LiveDelivery(job);
  try {
    // Each iteration is one attempt with one courier. The domain rules limit the attempts.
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
  // Wait until the order has been signalled every change. A late courier signal can add another
  // change during the wait, hence the loop.
  for (let told; told !== delivery.told;) await (told = delivery.told);
  return { delivery: delivery.state, isCourierComing };
}

/** The booking time is recomputed after each signal, since it depends on the kitchen's schedule. */
async function waitUntilTimeToBook(delivery: LiveDelivery): Promise<void> {
  const bookingTime = (): number => bookingTimeOf(delivery.state, delivery.food);
  while (
    delivery.state.bookedAt === null &&
    isUnderWay(delivery.state) &&
    Date.now() < bookingTime()
  )
    await delivery.waitForNews(bookingTime(), 'Wait for the time to book a courier');
}

/** The restaurant's own couriers need no call: setting `bookedAt` puts the job on their list. */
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

/**
 * Cancels the courier service's booking, and returns whether a courier may still come. It does so
 * even if booking seemed to fail: the service may have booked a courier and its response been lost.
 */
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

/**
 * Runs in a non-cancellable scope, so that a cancelled workflow still waits for the call. Otherwise
 * a booking request still in flight could reach the service after the request that cancels it.
 */
function callService<T>(summary: string, step: Step<T>, withinMs: number): Promise<T | null> {
  return CancellationScope.nonCancellable(() => nullOnFailure(asActivity(summary, step, withinMs)));
}
