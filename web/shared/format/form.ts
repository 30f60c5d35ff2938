import type { SubmitEvent } from 'react';

/** Keeps a form from leaving the page, and gives what was typed into it. Empty fields are left out. */
export function fieldsOf(event: SubmitEvent<HTMLFormElement>): Record<string, string | undefined> {
  event.preventDefault();
  return fieldsIn(event.currentTarget);
}

export function fieldsIn(form: HTMLFormElement): Record<string, string | undefined> {
  const fields = [...new FormData(form)];
  return Object.fromEntries(
    fields.flatMap(([name, value]) =>
      typeof value === 'string' && value !== '' ? [[name, value]] : [],
    ),
  );
}
