import { eventually } from '../../support/wait.js';

export const SWAP = { add: { double: 2 }, remove: { l2: 1 } };
export const SLOTS = { slots: { minutes: 30, maxItems: 4 } };

export async function expectNothingKept(order, tenderId) {
  await eventually(async () =>
    expect([undefined, 'voided', 'declined']).toContain((await order.atProvider(tenderId))?.status),
  );
}

export async function expectSoldFor(grill, order, captured, pattiesLeft) {
  await order.signal('hand_over');
  expect(await order.outcome()).toMatchObject({
    status: 'COMPLETED',
    payment: { held: 0, captured, refunded: 0 },
  });
  expect(await grill.patties()).toMatchObject({ onHand: pattiesLeft, reserved: 0, wasted: 0 });
  expect(await grill.problems()).toEqual([]);
}
