import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import sharp from 'sharp';
import { S3ImageFiles } from '../../../providers/menu/s3.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';

const picture = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'tomato' }, limitInputPixels: false });

let grill;
beforeAll(async () => (grill = await restaurant()));
const upload = (bytes) =>
  grill.admin.post(`${grill.path}/images`, bytes, { 'content-type': 'image/jpeg' });

test("a phone's photo is turned upright, stripped and resized, at an address that never changes", async () => {
  const photo = await picture(3000, 2000)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Copyright: 'At home' } })
    .jpeg()
    .toBuffer();
  const { id } = await must(upload(photo));
  await must(
    grill.admin.put(`${grill.path}/menu/items/soup`, { name: 'Soup', price: 600, image: id }),
  );

  const { image } = (await grill.list('menu')).find((dish) => dish.id === 'soup');
  const { headers, bytes } = await grill.guest.get(image.medium);

  expect(headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
  const { format, width, height, exif } = await sharp(bytes).metadata();
  expect({ format, width, height, exif }).toEqual({
    format: 'webp',
    width: 427,
    height: 640,
    exif: undefined,
  });
  expect((await must(upload(photo))).id).toBe(id);
});

test.each([
  ['text', 400, () => Buffer.from('Not a picture')],
  ['empty', 400, () => Buffer.alloc(0)],
  [
    'an SVG',
    400,
    () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
  ],
  ['cut short', 400, async () => (await picture(800, 800).jpeg().toBuffer()).subarray(0, 900)],
  ['of 64 million pixels', 413, () => picture(8000, 8000).png().toBuffer()],
  ['over 20 MB', 413, () => Buffer.alloc(21 * 1024 * 1024)],
])('an upload that is %s gets a %i', async (_what, status, make) => {
  expect((await upload(await make())).status).toBe(status);
});

test('a dish cannot name an image that was never uploaded', async () => {
  expect(
    (
      await grill.admin.put(`${grill.path}/menu/items/stew`, {
        name: 'Stew',
        price: 1,
        image: 'abc',
      })
    ).body.field,
  ).toBe('image');
});

test('images can live in an S3 bucket', async () => {
  const objects = new Map();
  const bucket = createServer(async (request, response) => {
    const key = request.url.split('?')[0];
    // As some stores do that are not Amazon's.
    if (Object.keys(request.headers).some((name) => /^x-amz-(sdk-)?checksum/.test(name)))
      return response.writeHead(501, { connection: 'close' }).end();
    if (request.method === 'PUT')
      objects.set(key, { bytes: await buffer(request), cache: request.headers['cache-control'] });
    response
      .writeHead(objects.has(key) ? 200 : 404, { connection: 'close' })
      .end(request.method === 'GET' ? objects.get(key)?.bytes : undefined);
  });
  await once(bucket.listen(0, '127.0.0.1'), 'listening');
  Object.assign(process.env, {
    AWS_ACCESS_KEY_ID: 'stand-in',
    AWS_SECRET_ACCESS_KEY: 'stand-in',
    AWS_EC2_METADATA_DISABLED: 'true',
  });
  const files = new S3ImageFiles('menus', {
    endpoint: `http://127.0.0.1:${bucket.address().port}`,
    region: 'us-east-1',
  });

  await files.put('a.webp', Buffer.from('pixels'));

  expect([await files.has('a.webp'), await files.has('b.webp'), await files.get('b.webp')]).toEqual(
    [true, false, null],
  );
  expect(Buffer.from(await files.get('a.webp')).toString()).toBe('pixels');
  expect(objects.get('/menus/a.webp').cache).toContain('immutable');
  bucket.close();
});
