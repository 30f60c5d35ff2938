import { SHARED, tokenFor } from './http.js';

/** Opens a page of a location's office, signed in with a role there or with a token. */
export async function openOffice(
  open,
  place,
  page = '',
  { role = 'manager', token: given = undefined, ...options } = {},
) {
  const token = given ?? (await tokenFor(role, [place.id], options.site ?? SHARED));
  const prepare = (opened) =>
    opened.addInitScript(
      (json) => localStorage.setItem('hotpass.v1.token.office', json),
      JSON.stringify(token),
    );
  return open(`/office/${place.id}/${page}`, { prepare, ...options });
}

export const sheetOf = (page) => page.getByRole('dialog').last();

export const rowOf = (within, text) => within.getByRole('row').filter({ hasText: text });

/** Types into fields, each known by its label. */
export async function fill(within, values) {
  for (const [label, value] of Object.entries(values)) {
    const field = within.getByLabel(new RegExp(`^${label}( \\*)?$`)).first();
    if (typeof value === 'boolean') await field.setChecked(value);
    else if (await field.evaluate(({ tagName }) => tagName === 'SELECT'))
      await field.selectOption({ label: value });
    else await field.fill(String(value));
  }
}
