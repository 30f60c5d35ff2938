import { businessDayOf } from '../../domain/locations/business-day.js';
import type { PageRequest } from '../../platform/page.js';
import { providerOf } from '../../providers/payments/providers.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { reconcile } from './reconciliation.js';

const access = atLocation('read_books');

export const reconcileDay = useCase(access, ({ location, t }, { store, providers }, day?: string) =>
  reconcile(
    store,
    location,
    day ?? businessDayOf(location, Date.now()),
    (books, from, to) => providerOf(providers, books).list(books, from, to),
    t,
  ),
);

export const listClosings = useCase(access, ({ location }, { store }, page: PageRequest) =>
  store.closings.list(location.id, page),
);
