import { parsePhoneNumberFromString, type PhoneNumber } from 'libphonenumber-js';
import type { Address } from '../../domain/guests/contact.js';
import type { Job } from './courier.js';

const NOT_IN_NAMES = /[~`@#$%^&*+=?;[\]{}]/g;

/** The body that creates a delivery, or why DoorDash could not take the job. */
export function requestFor(job: Job): { body: object } | { reason: string } {
  const { pickup, dropoff } = job;
  const { address } = dropoff;
  const restaurantPhone = phoneOf(pickup.phone);
  const guestPhone = phoneOf(dropoff.phone, restaurantPhone);
  if (!address) return { reason: 'invalid_dropoff_address' };
  if (!guestPhone) return { reason: 'invalid_dropoff_phone_number' };

  const [givenName, ...otherNames] = dropoff.name.replace(NOT_IN_NAMES, ' ').trim().split(/\s+/);
  const { lat, lng } = address;
  return {
    body: {
      external_delivery_id: deliveryIdOf(job.id),
      pickup_external_business_id: job.store?.businessId,
      pickup_external_store_id: job.store?.storeId,
      pickup_business_name: pickup.name,
      pickup_address: pickup.address,
      pickup_phone_number: restaurantPhone?.number,
      pickup_reference_tag: String(job.orderNumber),
      pickup_time: new Date(pickup.at).toISOString(),
      dropoff_address: withPostcode(address),
      dropoff_location: lat === undefined || lng === undefined ? undefined : { lat, lng },
      dropoff_phone_number: guestPhone.number,
      dropoff_contact_given_name: givenName === '' ? undefined : givenName,
      dropoff_contact_family_name: otherNames.join(' ') || undefined,
      dropoff_contact_send_notifications: dropoff.wantsTexts === true,
      items: job.items,
      // DoorDash wants alcohol signed for, and brought back if nobody of age is there.
      ...(job.hasAlcohol && {
        order_contains: { alcohol: true },
        dropoff_requires_signature: true,
        action_if_undeliverable: 'return_to_pickup',
      }),
      order_value: job.value,
      tip: job.tip,
    },
  };
}

/** DoorDash's ids have only letters, digits and `-._~`. Other bytes are written as in `~3A`. */
export function deliveryIdOf(jobId: string): string {
  return jobId.replace(/[^\w.-]+/g, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '~$&'),
  );
}

/** Null for an id that `deliveryIdOf` cannot have made. */
export function jobIdOf(deliveryId: string): string | null {
  const jobId = deliveryId.replace(/(?:~[\dA-F]{2})+/g, (run) =>
    Buffer.from(run.replaceAll('~', ''), 'hex').toString(),
  );
  return jobId && deliveryIdOf(jobId) === deliveryId ? jobId : null;
}

/** A number without a country code is assumed to be in the same country as `neighbour`. */
function phoneOf(
  text: string | null | undefined,
  neighbour?: PhoneNumber,
): PhoneNumber | undefined {
  const phone = parsePhoneNumberFromString(text ?? '', {
    defaultCountry: neighbour?.country,
    defaultCallingCode: neighbour?.countryCallingCode,
  });
  return phone?.isPossible() ? phone : undefined;
}

function withPostcode({ text, postcode }: Address): string {
  const squeeze = (words: string): string => words.replace(/\s/g, '').toUpperCase();
  return !postcode || squeeze(text).includes(squeeze(postcode)) ? text : `${text}, ${postcode}`;
}
