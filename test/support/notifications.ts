import { randomUUID } from 'node:crypto';
import { ownInstance } from './servers/own-instance.js';
import { mailServer } from './stand-ins/mail-server.js';
import { pushService } from './stand-ins/push-service.js';
import { twilioStandIn } from './stand-ins/twilio.js';
import { eventually } from './wait.js';

/** A Hotpass of its own with every channel set up. */
export function useChannels(settings = {}) {
  const world = { mail: null, twilio: null, push: null, instance: null, site: null };
  beforeAll(async () => {
    const [mail, twilio, push] = await Promise.all([mailServer(), twilioStandIn(), pushService()]);
    Object.assign(world, { mail, twilio, push });
    world.instance = await ownInstance({
      ...mail.settings,
      ...twilio.settings,
      ...push.settings,
      ...settings,
    });
    world.site = world.instance.site;
  }, 180_000);
  afterAll(async () => {
    await world.instance?.stop();
    await Promise.all([world.mail.stop(), world.twilio.stop(), world.push.stop()]);
  });
  return world;
}

let numbersUsed = 0;

/** The number is of the range that is kept for fiction. */
export const newNumber = () => `+12025550${101 + numbersUsed++}`;
export const newEmail = () => `${randomUUID()}@example.com`;

/** Waits until the location has such notifications, the oldest first. */
export function expectNotifications(grill, shapes, query = '') {
  return eventually(async () => {
    const notifications = (await grill.list(`notifications?${query}`)).reverse();
    expect(notifications).toMatchObject(shapes);
    return notifications;
  });
}
