import { pointIn } from '../../domain/delivery/zones.js';
import { refuse } from '../../domain/refusal.js';
import { phrase } from '../../domain/language/phrase.js';
import { anyoneAtLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { guestAt } from '../network.js';

export const getDeliveryTerms = useCase(anyoneAtLocation, ({ location }, { geocoder }) =>
  Promise.resolve({ canSearch: geocoder !== null, zones: location.deliveryZones }),
);

export const searchAddresses = useCase(
  anyoneAtLocation,
  async ({ location, guestIp }, { geocoder, limits }, text: string, language: string) => {
    if (!geocoder || location.deliveryZones.length === 0)
      return refuse(
        'conflict',
        phrase('{restaurant} cannot search for addresses.', { restaurant: location.name }),
      );
    const limited =
      guestIp === null ? null : await limits.addressSearches.take(guestAt(location, guestIp));
    if (limited) return limited;
    const near = location.deliveryZones.map(pointIn).find(Boolean) ?? null;
    return (
      (await geocoder.find(text, near, language)) ??
      refuse(
        'unavailable',
        'Addresses cannot be searched just now. Try again, or use your position.',
      )
    );
  },
);
