import {
  DEFAULT_ORGANISATION,
  USUAL_REQUESTS_PER_MINUTE,
  type Organisation,
} from '../../domain/organisations/organisation.js';
import { refuse } from '../../domain/refusal.js';
import type { PageRequest } from '../../platform/page.js';
import { inOrganisation, staffWith } from '../access.js';
import { useCase } from '../use-case.js';

const admin = staffWith('manage_install');

export const listOrganisations = useCase(admin, (_caller, { store }, page: PageRequest) =>
  store.organisations.list(page),
);

/** For all of its staff, whose screens say so if it is suspended. */
export const readOrganisation = useCase(inOrganisation('read_location'), ({ organisation }) =>
  Promise.resolve(organisation),
);

/** What is left out stays as it is. */
export const saveOrganisation = useCase(
  admin,
  async ({ by }, { store }, id: string, asked: Partial<Organisation> & { name: string }) => {
    if (id === DEFAULT_ORGANISATION && asked.isSuspended)
      return refuse(
        'conflict',
        'The default organisation is the install’s own, and cannot be suspended.',
        'isSuspended',
      );
    const present = await store.organisations.get(id);
    const usual = { isSuspended: false, requestsPerMinute: USUAL_REQUESTS_PER_MINUTE };
    const organisation = { ...usual, ...present, ...asked, id };
    await store.organisations.save(organisation, by);
    return { value: organisation, isNew: !present };
  },
);
