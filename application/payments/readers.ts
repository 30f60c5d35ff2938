import { phrase } from '../../domain/language/phrase.js';
import type { Location } from '../../domain/locations/location.js';
import type { Payment } from '../../domain/orders/checkout/tenders.js';
import { merchantOf } from '../../domain/payments/accounts.js';
import { isSameMerchant, type Merchant } from '../../domain/payments/payments.js';
import {
  isForCaller,
  MAX_READERS,
  noSuchReader,
  refOf,
  turnAt,
  type Reader,
  type ReaderSettings,
} from '../../domain/payments/readers.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { screenOf, type Principal } from '../../domain/staff/access.js';
import { ProviderFault } from '../../providers/payments/provider.js';
import { providerOf } from '../../providers/payments/providers.js';
import type { SandboxAnswer } from '../../domain/payments/sandbox.js';
import { answerAsGuest } from '../../providers/payments/sandbox-readers.js';
import { newId } from '../../store/mongo/ids.js';
import { atLocation } from '../access.js';
import type { Context } from '../context.js';
import { idFor } from '../idempotency.js';
import { useCase } from '../use-case.js';
import { refuseUnlessTill } from '../staff/tills.js';

export interface ListedReader extends Reader {
  /** False once the location takes cards through another account. */
  isCurrent: boolean;
}

const access = atLocation('manage_location');

export const listReaders = useCase(
  atLocation('place_orders'),
  async ({ location, principal }, context): Promise<ListedReader[]> => {
    const readers = await context.store.readers.at(location.id);
    const own = readers.filter((each) => isForCaller(each, principal.role, screenOf(principal)));
    return Promise.all(own.map(async (each) => listed(await withDevice(context, each), location)));
  },
);

export const pairReader = useCase(
  access,
  async (
    { location, by },
    { store, providers },
    body: ReaderSettings & { registrationCode?: string },
    idempotencyKey: string = newId(),
  ) => {
    const { registrationCode, ...settings } = body;
    const id = idFor(`${location.id}/readers`, { by, body, idempotencyKey });
    const readers = await store.readers.at(location.id);
    const earlier = readers.find((each) => each.id === id);
    if (earlier) return listed(earlier, location);
    if (readers.length >= MAX_READERS)
      return refuse(
        'too_large',
        phrase('A location has at most {max} card readers.', { max: MAX_READERS }),
      );

    const merchant = merchantOf(location);
    const request = { id, name: settings.name, registrationCode, location };
    const pairing =
      (await refuseUnlessTill(store, location, settings.screen)) ??
      (await providerOf(providers, merchant).readers.pair(request).catch(refuseIfMisconfigured));
    if (isRefused(pairing)) return pairing;
    // A device that is registered again stays one reader, or payments would not take turns at it.
    const same = readers.find(({ device }) => device !== null && device === pairing.device);
    const ids = { id: same?.id ?? id, locationId: location.id };
    const reader = { ...ids, ...settings, ...merchant, ...pairing, turn: null };
    await store.readers.save(reader, by);
    return listed(reader, location);
  },
);

export const changeReader = useCase(
  access,
  async ({ location, by }, { store }, id: string, settings: ReaderSettings) => {
    const present = await store.readers.get(location.id, id);
    if (!present) return noSuchReader(id, 'not_found');
    const refused = await refuseUnlessTill(store, location, settings.screen);
    if (refused) return refused;
    await store.readers.save({ ...present, ...settings }, by);
    return listed({ ...present, ...settings }, location);
  },
);

export const deleteReader = useCase(access, async ({ location, by }, { store }, id: string) => {
  const reader = await store.readers.get(location.id, id);
  if (!reader) return noSuchReader(id, 'not_found');
  await store.readers.delete(reader, by);
  return null;
});

export const playGuest = useCase(
  atLocation('place_orders'),
  async ({ location }, { store }, id: string, answer: SandboxAnswer, tip: number) => {
    const reader = await store.readers.get(location.id, id);
    if (!reader) return noSuchReader(id, 'not_found');
    if (reader.provider !== 'sandbox')
      return refuse('invalid_request', 'This reader takes real cards.', 'answer');
    const turn = turnAt(reader, Date.now());
    if (!turn || !(await store.sandboxLedger.find(turn.key)))
      return refuse('conflict', 'This reader is not waiting for a card.');
    await answerAsGuest(store.sandboxLedger, { ...turn, amount: turn.amount + tip }, answer);
    return null;
  },
);

interface Payer {
  locationId: string;
  /** Where the order's card payments go. */
  merchant: Merchant;
  principal: Principal | null;
  hasTip: boolean;
}

/** Adds the device to a payment that names a reader. Any other payment passes as it is. */
export async function withReader<Asked extends Payment>(
  context: Context,
  payment: Asked,
  { locationId, merchant, principal, hasTip }: Payer,
): Promise<Asked | Refused> {
  if (payment.method !== 'reader') return payment;
  if (!principal || principal.role === 'guest')
    return refuse('forbidden', 'Only a till or a kiosk can use a card reader.', 'payments');
  const reader = await context.store.readers.get(locationId, payment.reader);
  if (!reader || !isForCaller(reader, principal.role, screenOf(principal)))
    return noSuchReader(payment.reader, 'invalid_request');
  if (!isSameMerchant(reader, merchant)) {
    const why = phrase('{name} is paired with another payment account than this order’s.', {
      name: reader.name,
    });
    return refuse('conflict', why, 'reader');
  }
  const found = refOf(await withDevice(context, reader), hasTip);
  return isRefused(found) ? found : { ...payment, found };
}

/** Asks the provider whether a reader's code has been typed in. An outage leaves it unpaired for now. */
async function withDevice({ store, providers, log }: Context, reader: Reader): Promise<Reader> {
  if (reader.device !== null || !reader.code) return reader;
  try {
    const device = await providerOf(providers, reader).readers.deviceOf(reader.code.id);
    if (device !== null) await store.readers.notePaired(reader, device);
    return { ...reader, device };
  } catch (error) {
    if (!(error instanceof ProviderFault)) throw error;
    log.warn({ err: error }, "A reader's pairing could not be read");
    return reader;
  }
}

function refuseIfMisconfigured(error: unknown): Refused {
  if (!(error instanceof ProviderFault) || error.kind !== 'misconfigured') throw error;
  return refuse(
    'conflict',
    'The payment provider refused. Check that its keys may use card readers.',
  );
}

function listed(reader: Reader, location: Location): ListedReader {
  return { ...reader, isCurrent: isSameMerchant(reader, merchantOf(location)) };
}
