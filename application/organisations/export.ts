import { imageFileName } from '../../domain/menu/images.js';
import type { MenuChange } from '../../domain/menu/menu.js';
import { organisationKey } from '../../domain/organisations/organisation.js';
import { inOrganisation } from '../access.js';
import { useCase } from '../use-case.js';

interface ExportedFile {
  name: string;
  content: AsyncIterable<string> | Iterable<string | Uint8Array>;
}

/** A file of JSON lines for each collection, and the dishes' pictures. It is read as it is sent. */
export const exportOrganisation = useCase(
  inOrganisation('manage_organisation'),
  async ({ organisation, by }, { store, images }) => {
    const { id } = organisation;
    const entry = { locationId: organisationKey(id), by, subject: id, before: null, after: null };
    await store.audit.append([{ ...entry, action: 'organisation.exported' }]);
    const locationIds = await store.locations.idsOf(id);
    const pictures = new Set<string>();

    async function* lines(name: string, rows: AsyncIterable<object>): AsyncGenerator<string> {
      for await (const row of rows) {
        const change = name === 'menu_entries' ? (row as { entry: MenuChange }).entry : null;
        if (change?.kind === 'dish' && change.value?.image) pictures.add(change.value.image);
        yield `${JSON.stringify(row)}\n`;
      }
    }
    async function* files(): AsyncGenerator<ExportedFile> {
      yield { name: 'organisation.json', content: [JSON.stringify(organisation)] };
      for (const [name, rows] of store.organisationRecords.of(id, locationIds))
        yield { name: `${name}.jsonl`, content: lines(name, rows) };
      for (const picture of pictures) {
        const bytes = await images.files.get(imageFileName(picture, 'large'));
        if (bytes) yield { name: `pictures/${picture}.webp`, content: [bytes] };
      }
    }
    return files();
  },
);
