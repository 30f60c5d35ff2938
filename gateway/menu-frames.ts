import type { Offer, OfferedGroup } from '../domain/menu/offer.js';
import type { MenuFrame } from './frames.js';

/** The frames for one dish's change. An offer is undefined if the dish is off the menu. */
export function framesBetween(
  channel: string,
  item: string,
  before: Offer | undefined,
  after: Offer | undefined,
): MenuFrame[] {
  const frames: MenuFrame[] = [];
  const available = after?.available ?? false;
  if (available !== (before?.available ?? false))
    frames.push({ type: 'availability', channel, item, available });
  if (!before || !after) return frames;

  for (const [variant, available] of differences(before.variants, after.variants))
    frames.push({ type: 'variant_availability', channel, item, variant, available });
  for (const [option, available] of differences(optionsIn(before), optionsIn(after)))
    frames.push({ type: 'option_availability', channel, item, option, available });
  if (after.portionsLeft !== before.portionsLeft)
    frames.push({ type: 'portions', channel, item, left: after.portionsLeft });
  return frames;
}

interface Choice {
  id: string;
  available: boolean;
}

function differences(before: Choice[], after: Choice[]): [string, boolean][] {
  const onIn = (choices: Choice[]): Set<string> =>
    new Set(choices.filter(({ available }) => available).map(({ id }) => id));
  const [was, is] = [onIn(before), onIn(after)];
  return [...new Set([...was, ...is])]
    .filter((id) => was.has(id) !== is.has(id))
    .map((id) => [id, is.has(id)]);
}

function optionsIn({ modifierGroups }: { modifierGroups: OfferedGroup[] }): Choice[] {
  return modifierGroups.flatMap(({ options }) =>
    options.flatMap((option) => [option, ...optionsIn(option)]),
  );
}
