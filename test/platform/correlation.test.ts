import { setImmediate } from 'node:timers/promises';
import {
  correlationId,
  currentCorrelationId,
  withCorrelationId,
} from '../../platform/correlation.js';

test('requests that interleave each keep their own id', async () => {
  const request = (id) => withCorrelationId(id, () => setImmediate().then(correlationId));
  expect(await Promise.all([request('a'), request('b')])).toEqual(['a', 'b']);
});

test('work that no request asked for gets an id of its own', () => {
  expect(currentCorrelationId()).toBeUndefined();
  expect(correlationId()).not.toBe(correlationId());
});
