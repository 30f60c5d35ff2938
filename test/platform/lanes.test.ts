import { Lanes } from '../../platform/lanes.js';
import { gate } from '../support/wait.js';

const PATIENT = { holdAtMostMs: 60_000, waitAtMostMs: 60_000 };

function crowd(lanes: Lanes, keys: string[]) {
  const begun: number[] = [];
  const gates = keys.map(gate);
  const runs = keys.map((key, index) =>
    lanes.run(key, () => {
      begun.push(index);
      return gates[index].promise;
    }),
  );
  const finishAll = () => {
    for (const { resolve } of gates) resolve();
    return Promise.all(runs);
  };
  return { begun, gates, runs, finishAll };
}

test("a crowd under one key waits its turn, and holds up no other key's work", async () => {
  const lanes = new Lanes({ lanes: () => 2, ...PATIENT });
  const { begun, gates, runs, finishAll } = crowd(lanes, ['a', 'a', 'a', 'a', 'b']);
  expect(begun).toEqual([0, 1, 4]);

  gates[1].resolve();
  await runs[1];

  expect(begun).toEqual([0, 1, 4, 2]);
  await finishAll();
});

test('slow work gives up its lane, and does so only once', async () => {
  jest.useFakeTimers();
  const lanes = new Lanes({ ...PATIENT, lanes: () => 1, holdAtMostMs: 400 });
  const { begun, gates, runs, finishAll } = crowd(lanes, ['a', 'a', 'a']);

  await jest.advanceTimersByTimeAsync(400);
  gates[0].resolve();
  await runs[0];

  expect(begun).toEqual([0, 1]);
  await finishAll().finally(() => jest.useRealTimers());
});

test('work that fails frees its lane', async () => {
  const lanes = new Lanes({ lanes: () => 1, ...PATIENT });
  await expect(lanes.run('a', () => Promise.reject(new Error('Broken')))).rejects.toThrow('Broken');

  const { begun, finishAll } = crowd(lanes, ['a']);

  expect(begun).toEqual([0]);
  await finishAll();
});

test('work that has waited too long runs without a lane, and frees none', async () => {
  jest.useFakeTimers();
  const lanes = new Lanes({ ...PATIENT, lanes: () => 1, waitAtMostMs: 1000 });
  const first = crowd(lanes, ['a', 'a']);

  await jest.advanceTimersByTimeAsync(1000);
  const later = crowd(lanes, ['a']);
  first.gates[1].resolve();
  await jest.advanceTimersByTimeAsync(1);

  expect([first.begun, later.begun]).toEqual([[0, 1], []]);
  await Promise.all([first.finishAll(), later.finishAll()]).finally(() => jest.useRealTimers());
});

test('the lanes follow the length of the queue', async () => {
  const lanes = new Lanes({ ...PATIENT, lanes: (waiting) => (waiting > 2 ? 1 : 3) });
  const { begun, gates, runs, finishAll } = crowd(lanes, Array(6).fill('a'));

  for (const index of [0, 1]) gates[index].resolve();
  await Promise.all(runs.slice(0, 2));
  expect(begun).toEqual([0, 1, 2]);
  gates[2].resolve();
  await runs[2];

  expect(begun).toEqual([0, 1, 2, 3, 4, 5]);
  await finishAll();
});
