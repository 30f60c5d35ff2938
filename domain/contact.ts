/** Kept apart from orders and passed around by id, so that it never enters a workflow's history. */
export interface Contact {
  name: string;
  email?: string;
  phone?: string;
}
