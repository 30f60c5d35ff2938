import mongoose from 'mongoose';

/** Unique everywhere, and rising within one process, so it orders what happens in one instant. */
export function newId(): string {
  return new mongoose.Types.ObjectId().toHexString();
}

/** The key of a record whose id is unique only within its location. Neither part has a slash. */
export function keyAt(locationId: string, id: string): string {
  return `${locationId}/${id}`;
}
