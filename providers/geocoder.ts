import type { Address } from '../domain/contact.js';
import type { Point } from '../domain/location.js';
import type { Settings } from '../platform/config.js';

export interface Geocoder {
  /** The best few matches, those `near` first. Null if the service does not answer. */
  find(text: string, near: Point | null, language: string): Promise<(Address & Point)[] | null>;
}

export const openGeocoder: (settings: Settings) => Geocoder | null = () => null;
