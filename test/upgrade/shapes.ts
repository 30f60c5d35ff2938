/** Notes the fields that answers, frames and events really had, whatever any schema says of them. */
export class Shapes {
  private readonly seen = new Set<string>();

  note(name: string, value: unknown) {
    // A null says only that the field is there.
    this.seen.add(name);
    if (value === null) return;
    if (Array.isArray(value)) for (const item of value) this.note(`${name}[]`, item);
    else if (typeof value !== 'object') this.seen.add(`${name}: ${typeof value}`);
    else for (const [field, part] of Object.entries(value)) this.note(`${name}.${field}`, part);
  }

  /** Such as "frame ack.id: string". */
  list() {
    return [...this.seen].sort();
  }
}
