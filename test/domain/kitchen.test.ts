import { planTickets } from '../../domain/kitchen.js';

const STATIONS = ['grill', 'fry', 'drinks'].map((id) => ({ id, name: id }));
const plan = (...stations) =>
  planTickets(
    stations.map((station, index) => ({ id: `l${index + 1}`, stations: station ? [station] : [] })),
    STATIONS,
  );

test('each station that has work gets one ticket', () => {
  expect(plan('drinks', 'grill', 'drinks')).toEqual([
    { id: 't1', station: 'grill', lineIds: ['l2'] },
    { id: 't2', station: 'drinks', lineIds: ['l1', 'l3'] },
  ]);
});

test('a dish with no station, or one that is gone, goes to the first', () => {
  expect(plan(null, 'tandoor')).toEqual([{ id: 't1', station: 'grill', lineIds: ['l1', 'l2'] }]);
});
