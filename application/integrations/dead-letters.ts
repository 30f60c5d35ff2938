import { refuse } from '../../domain/refusal.js';
import { iso } from '../../domain/time.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import { DeadLetters, type DeadLetter } from '../../store/integrations/dead-letters.js';
import { atLocation, staffWith } from '../access.js';
import { useCase } from '../use-case.js';

interface ListedLetter extends Omit<DeadLetter, 'locationId' | 'buriedAt'> {
  location: string | null;
  buriedAt: string;
}

const access = atLocation('manage_integrations');

export const listDeadLetters = useCase(access, async ({ location }, { redis }, page: PageRequest) =>
  mapPage(await new DeadLetters(redis).list(location.id, page), view),
);

export const listAllDeadLetters = useCase(
  staffWith('manage_install'),
  async (_caller, { redis }, page: PageRequest) =>
    mapPage(await new DeadLetters(redis).list(null, page), view),
);

export const replayDeadLetter = useCase(access, async ({ location }, { redis }, id: string) => {
  const letters = new DeadLetters(redis);
  const letter = await letters.get(id);
  if (letter?.locationId !== location.id)
    return refuse('not_found', 'There is no such dead letter. It may have been replayed.');
  await letters.replay(letter);
  return null;
});

function view({ locationId, ...letter }: DeadLetter): ListedLetter {
  return { ...letter, location: locationId, buriedAt: iso(letter.buriedAt) };
}
