import { Button, TagsInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../../../shared/words/translate.js';
import { useField } from '../../kit/form.js';
export function BarcodesField({ name }: { name: string }): ReactNode {
  const { value = [], set, error } = useField<string[] | undefined>(name);
  return (
    <div className="stack close">
      <TagsInput
        label={t('Barcodes')}
        description={t('Scan one, or type it and press Enter.')}
        value={value}
        error={error}
        onChange={set}
      />
      <Button variant="default" size="xs" onClick={() => set([...value, ownBarcode()])}>
        {t('Make one up')}
      </Button>
    </div>
  );
}

/** Twelve digits that begin with 4 are for use within a shop, so no product has them. */
function ownBarcode(): string {
  return `4${crypto
    .getRandomValues(new Uint8Array(11))
    .map((byte) => byte % 10)
    .join('')}`;
}
