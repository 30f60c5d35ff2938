import { uniqueSlug } from '../../domain/menu/slug.js';

/** Gives a maker of ids from names, each unlike those in use and those that it made before. */
export function idMaker(inUse: Iterable<string>): (name: string) => string {
  const taken = new Set(inUse);
  return (name) => {
    const id = uniqueSlug(name, taken);
    taken.add(id);
    return id;
  };
}
