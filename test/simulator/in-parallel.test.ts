import { setImmediate as nextTurn } from 'node:timers/promises';
import { inParallel } from '../../simulator/in-parallel.js';

test('no more than the limit are worked on at once', async () => {
  const widths: number[] = [];
  let running = 0;

  await inParallel([1, 2, 3, 4, 5], 2, async () => {
    widths.push(++running);
    await nextTurn();
    running -= 1;
  });

  expect(widths).toHaveLength(5);
  expect(Math.max(...widths)).toBe(2);
});

test('after a failure the work under way is finished, and no more is started', async () => {
  const finished: number[] = [];

  const work = inParallel([1, 2, 3, 4], 2, async (item) => {
    if (item === 2) throw new Error('Burnt');
    await nextTurn();
    finished.push(item);
  });

  await expect(work).rejects.toThrow('Burnt');
  expect(finished).toEqual([1]);
});
