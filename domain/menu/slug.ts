const MAX_LENGTH = 56;

/** Lower case, and without accents. */
export function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** An id made from a name, such as `creme-brulee`, with a number added where that is taken. */
export function uniqueSlug(name: string, taken: { has(id: string): boolean }): string {
  const words = plain(name).match(/[a-z0-9]+/g) ?? ['item'];
  const slug = words.join('-').slice(0, MAX_LENGTH);
  let id = slug;
  for (let number = 2; taken.has(id); number++) id = `${slug}-${number}`;
  return id;
}
