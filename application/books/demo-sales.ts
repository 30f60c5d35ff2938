import { generateSales, isMakeBelieve } from '../../domain/books/roll-ups/generate.js';
import { dishesInOrder } from '../../domain/menu/menu.js';
import { refuse } from '../../domain/refusal.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_location');

export const generateDemoSales = useCase(access, async ({ location }, { store }) => {
  if (!isMakeBelieve(location))
    return refuse('conflict', 'Only a demo that takes sandbox payments gets made-up sales.');
  const [menu, pantry] = await Promise.all([
    store.menus.get(location.id),
    store.ingredients.pantry(location.id),
  ]);
  const dishes = dishesInOrder(menu).filter(({ hidden }) => !hidden);
  if (dishes.length === 0) return refuse('conflict', 'Put some dishes on the menu first.');
  const isNew = await store.generatedSales.addOnce(location.id, () =>
    generateSales({ location, dishes, pantry, random: Math.random }, Date.now()),
  );
  return { isNew };
});

export const removeDemoSales = useCase(access, async ({ location }, { store }) => {
  await store.generatedSales.remove(location.id);
  return null;
});
