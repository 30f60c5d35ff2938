import mongoose from 'mongoose';

/** Unique everywhere, and rising within one process, so it orders what happens in one instant. */
export function newId(): string {
  return new mongoose.Types.ObjectId().toHexString();
}

/** For what a location names itself. Neither part can hold a slash. */
export function keyAt(locationId: string, id: string): string {
  return `${locationId}/${id}`;
}
