import type { Case } from '../../domain/orders/cases.js';
import { refuse } from '../../domain/refusal.js';
import type { PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('handle_cases');

export const listCases = useCase(
  access,
  ({ location }, { store }, query: PageRequest & Pick<Case, 'status'>) =>
    store.cases.list(location.id, query.status, query),
);

/** If it was resolved already, the first resolution stands. */
export const resolveCase = useCase(
  access,
  async ({ location, by }, { store }, id: string, resolution: string) => {
    const found = await store.cases.get(id);
    if (found?.locationId !== location.id) return refuse('not_found', 'There is no such case.');
    await store.cases.resolve(id, resolution, by);
    return (await store.cases.get(id)) ?? found;
  },
);
