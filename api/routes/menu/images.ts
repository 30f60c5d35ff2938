import { z } from 'zod';
import { CACHE_FOR_EVER } from '../../../domain/menu/images.js';
import { isRefused } from '../../../domain/refusal.js';
import { imageSchema } from '../../../schemas/offer.js';
import { readImage, uploadImage } from '../../../application/menu/images.js';
import { created } from '../../replies.js';
import { route } from '../../route.js';

export const imageRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/images',
    summary: "Upload a picture, and get the id for a dish's image",
    useCase: uploadImage,
    upload: ['image/jpeg', 'image/png', 'image/webp', 'image/gif', 'image/avif'],
    answer: imageSchema.extend({ id: z.string() }),
    statuses: [201],
    call: async ({ file }, run) => created(await run(file)),
  }),

  route({
    method: 'get',
    path: '/v1/images/{name}',
    summary: 'Read a picture. It may be cached for ever',
    useCase: readImage,
    download: ['image/webp'],
    call: async ({ params }, run) => {
      const bytes = await run(params.name);
      const headers = {
        'Content-Type': 'image/webp',
        'Cache-Control': CACHE_FOR_EVER,
        'Cross-Origin-Resource-Policy': 'cross-origin',
      };
      return isRefused(bytes) ? bytes : { status: 200, bytes, headers };
    },
  }),
];
