import DataLoader from 'dataloader';
import { isRefused, type Refused } from '../../domain/refusal.js';
import type { Store } from '../../store/store.js';
import { anyone, evenIfSuspended, type BatchedReads, type Visitor } from '../access.js';
import { admit } from '../admit.js';
import { useCase, type UseCase } from '../use-case.js';

/** Runs a use case for the request's caller, with the same check of their rights as its route makes. */
export type Call = <Granted, Input extends unknown[], Output>(
  useCase: UseCase<Granted, Input, Output>,
  target: Pick<Visitor, 'params' | 'isReading'>,
  ...input: Input
) => Promise<Output | Refused>;

/** For a request that asks for several things at once, as GraphQL's do. It grants nothing itself. */
export const beginCalls = useCase(evenIfSuspended(anyone), ({ principal, ...origin }, context) => {
  const visitor = { principal, ip: origin.ip, batched: batchedReadsOf(context.store) };
  const call: Call = async (asked, target, ...input) => {
    const admitted = await admit(asked, context, { ...visitor, ...target });
    return isRefused(admitted)
      ? admitted
      : asked.run({ ...admitted.granted, ...origin }, context, ...input);
  };
  return Promise.resolve({ call, log: context.log });
});

function batchedReadsOf(store: Store): BatchedReads {
  const locations = loaderOf((ids) => store.locations.getMany(ids), { cache: true });
  // A mutation may change an order that a later one names.
  const orders = loaderOf((ids) => store.orders.getMany(ids), { cache: false });
  return { location: (id) => locations.load(id), order: (id) => orders.load(id) };
}

function loaderOf<Found extends { id: string }>(
  getMany: (ids: string[]) => Promise<Found[]>,
  options: { cache: boolean },
): DataLoader<string, Found | null> {
  return new DataLoader(async (ids) => {
    const found = new Map((await getMany([...ids])).map((each) => [each.id, each]));
    return ids.map((id) => found.get(id) ?? null);
  }, options);
}
