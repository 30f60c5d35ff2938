import type { z } from 'zod';
import { refuse } from '../../domain/refusal.js';
import type { PageRequest } from '../../platform/page.js';
import type { promotionSchema } from '../../schemas/menu-promotions.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_menu');
const NO_SUCH_CODE = refuse('not_found', 'There is no such promo code.');

export const listPromotions = useCase(access, ({ location }, { store }, page: PageRequest) =>
  store.promotions.list(location.id, page),
);

export const readPromotion = useCase(
  access,
  async ({ location }, { store }, code: string) =>
    (await store.promotions.get(location.id, code)) ?? NO_SUCH_CODE,
);

export const savePromotion = useCase(
  access,
  async ({ location, by }, { store }, code: string, promotion: z.infer<typeof promotionSchema>) => {
    const { percentOff, amountOff, uses, ...body } = promotion;
    const [discount, second] = [
      percentOff === undefined ? [] : { percentOff },
      amountOff === undefined ? [] : { amountOff },
    ].flat();
    if (!discount || second)
      return refuse('invalid_request', 'Give either percentOff or amountOff.', 'percentOff');
    const [startsAt, endsAt] = [instantOf(body.startsAt), instantOf(body.endsAt)];
    if (startsAt !== null && endsAt !== null && endsAt <= startsAt) {
      return refuse('invalid_request', 'It must end after it starts.', 'endsAt');
    }

    const isNew = (await store.promotions.get(location.id, code)) === null;
    const terms = { ...body, code: code.toUpperCase(), discount, startsAt, endsAt };
    return { value: await store.promotions.save(location.id, terms, by), isNew };
  },
);

export const deletePromotion = useCase(
  access,
  async ({ location, by }, { store }, code: string) => {
    const promotion = await store.promotions.get(location.id, code);
    if (!promotion) return NO_SUCH_CODE;
    const { uses, ...terms } = promotion;
    await store.promotions.save(location.id, terms, by, true);
    return null;
  },
);

function instantOf(time: string | null): number | null {
  return time === null ? null : Date.parse(time);
}
