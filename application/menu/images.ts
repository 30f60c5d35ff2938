import { imageUrls } from '../../domain/menu/images.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { storeImage } from '../../providers/menu/images.js';
import { anyone } from '../access.js';
import { useCase } from '../use-case.js';
import { atMenu } from './menu-access.js';

export const uploadImage = useCase(
  atMenu,
  async (_caller, { images }, file: () => Promise<Buffer>) => {
    const stored = await storeImage(images.files, await file());
    return isRefused(stored) ? stored : { ...stored, ...imageUrls(images.baseUrl, stored.id) };
  },
);

export const readImage = useCase(anyone, async (_caller, { images }, name: string) => {
  const bytes = /^[\da-f]{32}-\w+\.webp$/.test(name) ? await images.files.get(name) : null;
  return bytes ?? refuse('not_found', 'There is no such image.');
});
