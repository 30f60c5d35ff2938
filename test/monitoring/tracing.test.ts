import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterTest, cleanUp } from '../cli/local/machine.js';
import { must } from '../support/http.js';
import { REDIS_DATABASE } from '../support/servers/redis-databases.js';
import { card, restaurant } from '../support/restaurant.js';
import { ownSettings, startRoles } from './own-site.js';

afterEach(cleanUp);

async function collector() {
  const spans = [];
  const server = createServer((request, response) => {
    void json(request).then(({ resourceSpans }) => {
      for (const { resource, scopeSpans } of request.url === '/v1/traces' ? resourceSpans : []) {
        const service = resource.attributes.find(({ key }) => key === 'service.name');
        for (const span of scopeSpans.flatMap(({ spans }) => spans))
          spans.push({ ...span, service: service.value.stringValue });
      }
      response.end('{}');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return { spans, url: `http://127.0.0.1:${server.address().port}` };
}

test('one trace follows a checkout, and open orders outlive turning tracing on and off', async () => {
  const [{ spans, url }, settings] = await Promise.all([
    collector(),
    ownSettings(REDIS_DATABASE.tracing),
  ]);
  let instance = await startRoles(settings);
  const grill = await restaurant({ site: instance });
  const restart = async (more) => {
    await instance.stop();
    instance = await startRoles({ ...settings, ...more }, Number(new URL(instance.url).port));
  };
  const finish = async (order) => {
    const tablet = await grill.tablet('manager');
    await tablet.signal(order, 'hand_over');
    expect(await grill.settled(order)).toMatchObject({ status: 'COMPLETED' });
  };
  const begunWithout = await grill.place({ burger: 1 });

  await restart({ OTEL_EXPORTER_OTLP_ENDPOINT: url });
  await finish(begunWithout);
  const customer = { name: 'Ada Quill', email: 'ada@example.com', phone: '+15005550006' };
  const [key, payments] = [randomUUID(), [card('sandbox_flaky')]];
  const traced = await must(grill.checkOut({ burger: 1 }, { customer, payments }, key));
  await must(
    grill.guest.get(`/v1/orders/${traced.id}?secret=${key}`, {
      authorization: `Bearer ${traced.accessToken}`,
    }),
  );
  await finish(traced);
  const begunWith = await grill.place({ burger: 1 });

  await restart({});
  await finish(begunWith);

  const about = (order) => spans.filter((span) => JSON.stringify(span).includes(order.id));
  const ancestry = (span) =>
    span
      ? [
          ...ancestry(spans.find(({ spanId }) => spanId === span.parentSpanId)),
          `${span.service} ${span.name}`,
        ]
      : [];
  for (const activity of ['reserveAndAuthorize', 'publishPlacement', 'capturePayment']) {
    expect(ancestry(about(traced).find(({ name }) => name === `RunActivity:${activity}`))).toEqual([
      'hotpass-api POST /v1/locations/{location}/orders',
      'hotpass-api UpdateWithStartWorkflow:placeOrder',
      'hotpass-worker RunWorkflow:orderWorkflow',
      `hotpass-worker RunActivity:${activity}`,
    ]);
  }
  expect(new Set(about(traced).map(({ traceId }) => traceId)).size).toBe(1);
  expect(about(traced).find(({ status }) => status.code === 2).attributes).toContainEqual({
    key: 'error.type',
    value: { stringValue: 'ProviderFault' },
  });
  expect(about(begunWithout)).toEqual([]);
  expect(about(begunWith)).not.toEqual([]);
  const errorText = 'as this card asks';
  for (const secret of [...Object.values(customer), key, traced.accessToken, 'sandbox_', errorText])
    expect(JSON.stringify(spans)).not.toContain(secret);
}, 240_000);
