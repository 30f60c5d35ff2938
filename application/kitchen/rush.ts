import type { Rush } from '../../domain/kitchen/rush.js';
import { MINUTE } from '../../domain/time.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('run_service');

export const readRush = useCase(access, ({ location }, { store }) =>
  store.kitchen.rushAt(location.id, Date.now()),
);

export const startRush = useCase(
  access,
  async ({ location }, { store }, settings: Omit<Rush, 'until'>, forMinutes: number) => {
    const rush = { ...settings, until: Date.now() + forMinutes * MINUTE };
    await store.kitchen.setRush(location.id, rush);
    return rush;
  },
);

export const endRush = useCase(access, async ({ location }, { store }) => {
  await store.kitchen.setRush(location.id, { isPaused: false, extraMinutes: 0, until: 0 });
  return null;
});
