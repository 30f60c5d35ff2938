import type { PushTarget } from '../../domain/notifications/push.js';
import { refuse } from '../../domain/refusal.js';
import { anyone, forOrder } from '../access.js';
import type { Context } from '../context.js';
import { useCase, type Done } from '../use-case.js';

const access = forOrder('read_contacts');

export const subscribeToPush = useCase(
  access,
  async ({ order }, { store, channels }, target: PushTarget) => {
    if (!channels.pusher) return refuse('conflict', 'This restaurant sends no push messages.');
    return { id: await store.pushSubscriptions.add(order.id, target) };
  },
);

export const unsubscribeFromPush = useCase(access, async ({ order }, { store }, id: string) => {
  await store.pushSubscriptions.remove(order.id, id);
  return null;
});

export const stopEmail = useCase(anyone, (_caller, context, token: string) =>
  changeOptOut(context, token, 'add'),
);

export const resumeEmail = useCase(anyone, (_caller, context, token: string) =>
  changeOptOut(context, token, 'remove'),
);

async function changeOptOut(
  { store, channels }: Context,
  token: string,
  change: 'add' | 'remove',
): Promise<Done> {
  const addressKey = channels.links.addressKeyIn(token);
  if (addressKey === null) return refuse('not_found', 'This link is not from one of our e-mails.');
  await store.optOuts[change](addressKey);
  return null;
}
