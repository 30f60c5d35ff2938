import { z } from 'zod';
import { CACHE_FOR_EVER, imageUrls } from '../../../domain/menu/images.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { storeImage } from '../../../providers/menu/images.js';
import { anyone, atLocation } from '../../../application/access.js';
import { route, saved } from '../../old-route.js';
import { imageSchema } from '../../../schemas/offer.js';

export const imageRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/images',
      summary: "Upload a picture, and get the id for a dish's image",
      access: atLocation('manage_menu'),
      upload: ['image/jpeg', 'image/png', 'image/webp', 'image/gif', 'image/avif'],
      answer: imageSchema.extend({ id: z.string() }),
      statuses: [201],
    },
    async ({ file }, { images }) => {
      const stored = await storeImage(images.files, await file());
      return isRefused(stored)
        ? stored
        : saved({ ...stored, ...imageUrls(images.baseUrl, stored.id) }, true);
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/images/{name}',
      summary: 'Read a picture. It may be cached for ever',
      access: anyone,
      download: ['image/webp'],
    },
    async ({ params }, { images }) => {
      const bytes = /^[\da-f]{32}-\w+\.webp$/.test(params.name)
        ? await images.files.get(params.name)
        : null;
      if (!bytes) return refuse('not_found', 'There is no such image.');
      const headers = {
        'Content-Type': 'image/webp',
        'Cache-Control': CACHE_FOR_EVER,
        'Cross-Origin-Resource-Policy': 'cross-origin',
      };
      return { status: 200, bytes, headers };
    },
  ),
];
