import { openGeocoder } from '../../../providers/delivery/geocoder.js';
import { startGeocoder } from '../../support/stand-ins/geocoder.js';

const far = { text: '12 Elm Street, Boston', lat: 42.36, lng: -71.06 };
const close = { text: '12 Elm Street, Oakland', postcode: '94607', lat: 37.8, lng: -122.27 };
const terrace = [1, 2, 3, 4, 5, 6, 7].map((n) => ({ text: `${n} Oak Road`, lat: 1, lng: n }));
const broken = { text: 'Nowhere', lat: 200, lng: 0 };
const restaurant = { lat: 37.75, lng: -122.25 };

let service;
let geocoder;
beforeEach(async () => {
  service = await startGeocoder([far, close, broken, ...terrace]);
  geocoder = openGeocoder(service.env);
});
afterEach(() => service.stop());

test('there is no default host, and an unusable URL is refused without being quoted', () => {
  expect(openGeocoder({})).toBeNull();
  for (const url of ['http://[?key=secret', 'http://me:secret@127.0.0.1/search']) {
    expect(() => openGeocoder({ HOTPASS_GEOCODER_URL: url })).toThrow(
      /^HOTPASS_GEOCODER_URL must be a URL without a user name or password\.$/,
    );
  }
});

test('at most five matches come back, with their postcodes, the near ones first', async () => {
  expect(await geocoder.find('12 elm', restaurant, 'en')).toEqual([close, far]);
  expect(await geocoder.find('12 elm', null, 'en')).toEqual([far, close]);
  expect(await geocoder.find('oak road', null, 'en')).toEqual(terrace.slice(0, 5));
  expect(await geocoder.find('pine', null, 'en')).toEqual([]);
  expect(await geocoder.find('  ', null, 'en')).toEqual([]);
});

test("a search keeps the URL's own parameters and says who asks", async () => {
  await openGeocoder({
    HOTPASS_GEOCODER_URL: `${service.url}/search?key=k&countrycodes=us,ca&format=xml`,
    HOTPASS_PUBLIC_URL: 'https://order.example.com',
  }).find('Elm & 3rd #2', restaurant, 'es');

  const [{ query, headers }] = service.calls();
  expect(headers['user-agent']).toBe('Hotpass (https://order.example.com)');
  expect(Object.fromEntries(query)).toEqual({
    key: 'k',
    countrycodes: 'us,ca',
    q: 'Elm & 3rd #2',
    format: 'json',
    addressdetails: '1',
    limit: '5',
    'accept-language': 'es',
    viewbox: '-122.5000,37.5000,-122.0000,38.0000',
  });
});

test('a search is remembered until 500 others have pushed it out', async () => {
  await geocoder.find('elm oakland', null, 'en');
  expect(await geocoder.find(' elm  oakland', null, 'en')).toEqual([close]);
  expect(service.calls()).toHaveLength(1);

  for (let n = 0; n < 500; n += 1) await geocoder.find(`pine ${n}`, null, 'en');
  await geocoder.find('elm oakland', null, 'en');
  expect(service.calls()).toHaveLength(502);
});

test.each(['outage', 'rate_limit', 'lost_answer'])('%s gives null, once', async (fault) => {
  service.failNext(fault);
  expect(await geocoder.find('oakland', null, 'en')).toBeNull();
  expect(await geocoder.find('oakland', null, 'en')).toEqual([close]);
});

test('an answer that makes no sense, or never comes, gives null', async () => {
  expect(await geocoder.find('nowhere', null, 'en')).toBeNull();
  service.failNext('slow', '', { until: new Promise(() => undefined) });
  expect(await openGeocoder(service.env, 50).find('oakland', null, 'en')).toBeNull();
});
